/** The buses at word level: the chip's interface, and a host that clocks words into it. */
package dev.oledemu.hardware.bus;
