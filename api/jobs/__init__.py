"""One function for each job: check the arguments, read, call core, and return a result."""
