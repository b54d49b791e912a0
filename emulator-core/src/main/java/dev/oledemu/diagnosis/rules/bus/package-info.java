/** Rules about the bus: whom the bytes go to, whether they are commands or data, and timing. */
package dev.oledemu.diagnosis.rules.bus;
