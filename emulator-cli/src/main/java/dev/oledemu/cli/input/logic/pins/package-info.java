/** Finds the bus, and the channel that each of its pins is on. */
@NullMarked
package dev.oledemu.cli.input.logic.pins;

import org.jspecify.annotations.NullMarked;
