"""The command line: one run, a sweep of runs, and their files."""
