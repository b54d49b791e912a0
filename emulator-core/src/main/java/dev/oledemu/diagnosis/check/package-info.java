/**
 * Runs the rules. A {@link dev.oledemu.diagnosis.check.Check} watches the chip and never steers it.
 * The mistakes that it finds are folded into suspicions, which carry the fixes that might mend
 * them.
 */
package dev.oledemu.diagnosis.check;
