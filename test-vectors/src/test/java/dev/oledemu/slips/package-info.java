/** Injects single slips into right traffic, and counts how many the diagnosis finds and mends. */
package dev.oledemu.slips;
