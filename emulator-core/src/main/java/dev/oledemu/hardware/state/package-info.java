/** Saves and restores the state of the hardware units. */
package dev.oledemu.hardware.state;
