"""The pages that grading writes: the class report and each student's feedback."""
