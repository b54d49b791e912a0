/** Puts the chip's traffic and state into words and physical units. */
package dev.oledemu.hardware.explain;
