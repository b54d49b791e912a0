/** The numbers of the I2C protocol that these chips speak. */
package dev.oledemu.i2c;
