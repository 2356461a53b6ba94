"""The options of every job, which the dialogs, the library and the command line are all made from."""
