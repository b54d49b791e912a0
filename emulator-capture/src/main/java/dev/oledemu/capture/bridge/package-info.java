/**
 * Turns what a bridge reports of a running program into a log, as it happens.
 *
 * <p>Every message becomes levels on wires, the bytes of SPI and I2C controllers too. So the pin
 * finder and the decoders treat a program just as they do a capture of it.
 */
package dev.oledemu.capture.bridge;
