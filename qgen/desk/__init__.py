"""The marking desk: a local web front end. It shows what the marker gives, and saves decisions through the store."""
