/** Rules about the last picture: whether the scan suits the glass, and what RAM holds for it. */
package dev.oledemu.diagnosis.rules.picture;
