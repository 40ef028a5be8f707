"""The question model, its YAML reader, and the bank."""
