/**
 * Drivers that we did not write, run unmodified against the library's public API. Each adapter puts
 * a {@link dev.oledemu.Display} where the driver expects its hardware.
 */
package dev.oledemu.drivers;
