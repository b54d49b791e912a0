package dev.oledemu.diagnosis.intent;

import dev.oledemu.diagnosis.edit.Span;

/**
 * Where something happened.
 *
 * @param timeNs the time
 * @param place the line or sample of the input
 * @param span the words or the transfer
 */
public record Site(long timeNs, long place, Span span) {}
