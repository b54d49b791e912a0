/** The I2C protocol that these chips speak: their addresses and control bytes. */
package dev.oledemu.hardware.i2c;
