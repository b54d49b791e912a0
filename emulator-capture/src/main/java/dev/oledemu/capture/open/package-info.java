/** Opens a file or a stream, and finds its format. A new format is listed in {@link Formats}. */
package dev.oledemu.capture.open;
