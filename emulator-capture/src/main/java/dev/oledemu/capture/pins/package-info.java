/** Finds the bus and the pins in a waveform, and decodes it. */
package dev.oledemu.capture.pins;
