/** What {@code replay} writes. The sub-packages are the formats. */
@NullMarked
package dev.oledemu.cli.output;

import org.jspecify.annotations.NullMarked;
