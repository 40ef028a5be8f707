"""What the course's home page shows and does, apart from the web: the folder, its tests, the bank and long jobs."""
