"""One Processing algorithm per module: declare, read, call core, write."""
