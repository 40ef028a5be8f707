"""Pure functions for what is not one line of algebra: series, influence factors and flow nets."""
