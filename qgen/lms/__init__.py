"""Files for learning systems: Moodle and Canvas quizzes, and gradebooks."""
