"""The exam file, the papers that are drawn from it, and the record of them."""
