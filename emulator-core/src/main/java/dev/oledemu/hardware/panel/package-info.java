/** The glass: it knows which pin each row and column hangs on, and turns pin output into light. */
package dev.oledemu.hardware.panel;
