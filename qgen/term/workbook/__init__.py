"""The course as an Excel workbook. Marks are numbers, and all that follows from them is a live formula."""
