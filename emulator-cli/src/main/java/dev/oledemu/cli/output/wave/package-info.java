/** The output pins as a waveform. */
@NullMarked
package dev.oledemu.cli.output.wave;

import org.jspecify.annotations.NullMarked;
