/** The display timing generator: which row is driven when. */
package dev.oledemu.hardware.scan;
