/** Opens whatever file the user brings, and plays it as bus traffic. */
@NullMarked
package dev.oledemu.cli.input;

import org.jspecify.annotations.NullMarked;
