"""The marks that answers earn. `question.mark_question` is the way in."""
