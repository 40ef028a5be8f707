"""Tables as people have them: CSV files and workbooks, their columns, and the students that they list."""
