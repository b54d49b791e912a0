/** Panels as products: a chip, its glass, and the commands that set it up. */
package dev.oledemu.hardware.catalog;
