/** Reads and writes the {@code .oledlog} text format. */
package dev.oledemu.log;
