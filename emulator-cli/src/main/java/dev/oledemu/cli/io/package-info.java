/** The standard streams, and files that are written whole or not at all. */
@NullMarked
package dev.oledemu.cli.io;

import org.jspecify.annotations.NullMarked;
