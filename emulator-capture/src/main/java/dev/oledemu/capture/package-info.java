/**
 * Opens logs, logic-analyser captures, decoded exports and source code. Start at {@link Capture}.
 */
package dev.oledemu.capture;
