/** Pictures in the terminal, as pixels or as text, still and moving. */
@NullMarked
package dev.oledemu.cli.output.terminal;

import org.jspecify.annotations.NullMarked;
