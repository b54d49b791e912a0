/** Integer time: exact periods, and the units in which people write them. */
package dev.oledemu.time;
