"""Reading typed answers, marking, and class statistics."""
