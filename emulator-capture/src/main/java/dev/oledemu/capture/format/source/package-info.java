/**
 * C, Arduino and Python as people post it: partial, and with names that are defined elsewhere.
 *
 * <p>The text goes through {@code Lexer}, {@code Preprocessor} and a {@code Parser} to a {@code
 * SourceProgram}. {@code Walker} and {@code Evaluator} fold its constants and unroll its loops;
 * nothing is compiled or run, and a value that the text does not settle stays unknown. {@code
 * Calls} says what a call means for the display, and {@code Transcript} collects the traffic and
 * what was lost.
 */
package dev.oledemu.capture.format.source;
