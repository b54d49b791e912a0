/** Plays an input and looks at the display at chosen moments. */
@NullMarked
package dev.oledemu.cli.output.time;

import org.jspecify.annotations.NullMarked;
