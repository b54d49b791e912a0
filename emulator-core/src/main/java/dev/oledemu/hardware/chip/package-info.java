/** The silicon: one class for each hardware unit, and no branch on which chip it is. */
package dev.oledemu.hardware.chip;
