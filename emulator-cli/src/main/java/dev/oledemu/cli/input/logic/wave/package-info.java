/** Reads the files of logic analysers and simulators as levels over time. */
@NullMarked
package dev.oledemu.cli.input.logic.wave;

import org.jspecify.annotations.NullMarked;
