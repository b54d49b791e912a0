/** Bytes as people paste or dump them, with no header to know them by. */
package dev.oledemu.capture.format.paste;
