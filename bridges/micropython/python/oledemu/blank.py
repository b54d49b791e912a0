"""An empty module to fill, as MicroPython can make one only by importing it."""
