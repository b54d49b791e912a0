/** Plays logs on displays, and tests what the logs expect. */
package dev.oledemu.replay;
