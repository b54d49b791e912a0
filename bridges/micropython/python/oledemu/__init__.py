"""The modules that a board would have. They run in MicroPython, which does not evaluate hints."""
