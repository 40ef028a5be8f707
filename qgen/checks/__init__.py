"""What can be wrong with a question that loads. `qgen check` looks for all of it, and `qgen build` for some."""
