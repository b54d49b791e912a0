/** The entry point of the {@code oledemu} command. */
@NullMarked
package dev.oledemu.cli;

import org.jspecify.annotations.NullMarked;
