"""Papers, schemes and the marker's guide as HTML, from the files in `templates/`."""
