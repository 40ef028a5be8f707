"""What one typed answer says: a number with its unit, a formula or a choice."""
