/**
 * Works out the changes that several rules propose, from the chip's table and in the driver's own
 * style.
 */
package dev.oledemu.diagnosis.mend;
