"""The kinds of drawing that a question may ask for. Each registers itself with `@figure`."""
