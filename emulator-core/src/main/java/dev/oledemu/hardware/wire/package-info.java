/**
 * Turns pin levels into bus traffic, without allocating.
 *
 * <p>All pins travel together as the bits of one word, because a logic analyser often sees several
 * of them change in one sample. Each decoder says in which order it takes such changes.
 */
package dev.oledemu.hardware.wire;
