/** One class for each command. */
@NullMarked
package dev.oledemu.cli.command;

import org.jspecify.annotations.NullMarked;
