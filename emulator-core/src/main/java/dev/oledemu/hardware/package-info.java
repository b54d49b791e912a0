/**
 * The emulator: from pin edges, through the chip, to light on the glass. It knows nothing of the
 * diagnosis.
 */
package dev.oledemu.hardware;
