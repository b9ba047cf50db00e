"""What communities mean: a table for each question, as columns for a file and as a data frame."""
