"""An exam's folder: its lock, its record, the lecturer's decisions and the results. Nothing else writes there."""
