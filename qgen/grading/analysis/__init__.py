"""What a marked class shows: statistics, doubtful keys and possible copying."""
