/** What a chip puts out on its COM and SEG pins: all that the scan and the panel share. */
package dev.oledemu.hardware.drive;
