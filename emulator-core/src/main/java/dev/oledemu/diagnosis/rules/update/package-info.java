/** Rules about the shape of an update: where it starts, and how its bytes fit its window. */
package dev.oledemu.diagnosis.rules.update;
