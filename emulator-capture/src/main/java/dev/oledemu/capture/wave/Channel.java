package dev.oledemu.capture.wave;

/**
 * A logic channel of a capture.
 *
 * @param number its number on the analyser, or else its position in the file, from 0
 * @param name what the file calls it
 * @param role what a protocol analyzer stored in the file uses it as, such as "MOSI", or ""
 */
public record Channel(int number, String name, String role) {}
