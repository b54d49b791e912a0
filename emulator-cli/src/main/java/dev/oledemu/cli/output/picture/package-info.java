/** Turns a frame into the picture that the user asked for. */
@NullMarked
package dev.oledemu.cli.output.picture;

import org.jspecify.annotations.NullMarked;
