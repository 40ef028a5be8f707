"""The course's home page: a Flask blueprint for each group of pages, over `qgen.home`."""
