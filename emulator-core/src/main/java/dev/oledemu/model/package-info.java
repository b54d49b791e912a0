/** The values that every stage of the emulator shares with its users. */
package dev.oledemu.model;
