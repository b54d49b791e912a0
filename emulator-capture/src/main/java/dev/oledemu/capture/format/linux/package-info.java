/** Kernel traces and i2c-tools scripts. */
package dev.oledemu.capture.format.linux;
