/**
 * Emulates an SSD13xx OLED display. Start at {@link dev.oledemu.Display}.
 *
 * <p>No class here is thread-safe, apart from the immutable {@link dev.oledemu.Panel} and {@link
 * dev.oledemu.Frame}.
 */
package dev.oledemu;
