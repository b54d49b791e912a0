/**
 * What the rules work with. A {@link dev.oledemu.diagnosis.check.Check} watches the chip and never
 * steers it. It raises a {@link dev.oledemu.diagnosis.check.Suspicion}, which carries the edits
 * that might mend it.
 */
package dev.oledemu.diagnosis.check;
