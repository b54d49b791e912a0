/** Plays pin-level captures: a reader gives the waveform, and a decoder the traffic on it. */
@NullMarked
package dev.oledemu.cli.input.logic;

import org.jspecify.annotations.NullMarked;
