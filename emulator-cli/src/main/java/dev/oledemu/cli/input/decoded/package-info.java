/**
 * Inputs in which another tool has already turned the signals into bytes.
 *
 * <p>Each lacks something that the chip needs: where a transfer ends, the level of D/C#, the time.
 * So a format describes its file to a sink, twice. The first sink surveys the whole file and
 * settles what is missing; the second plays it.
 */
@NullMarked
package dev.oledemu.cli.input.decoded;

import org.jspecify.annotations.NullMarked;
