/** Animations as files. */
@NullMarked
package dev.oledemu.cli.output.film;

import org.jspecify.annotations.NullMarked;
