package dev.oledemu.cli.output.terminal;

/** In the screen's pixels. */
record Size(int width, int height) {}
