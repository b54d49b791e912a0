/**
 * Writes the man pages and the shell completion from the commands' own descriptions. The build runs
 * it, and leaves it out of the runnable jar.
 */
@NullMarked
package dev.oledemu.cli.manual;

import org.jspecify.annotations.NullMarked;
