/**
 * Explains the traffic. Checks watch the chip and never steer it, and they judge by the effect on
 * the glass: a register with an odd value is only a note as long as the picture is right.
 */
package dev.oledemu.check;
