/** Joins an input, the user's options and a display. */
@NullMarked
package dev.oledemu.cli.session;

import org.jspecify.annotations.NullMarked;
