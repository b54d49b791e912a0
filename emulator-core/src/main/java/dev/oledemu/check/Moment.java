package dev.oledemu.check;

/** A time, and the place in the input that was being played then. */
record Moment(long timeNs, long place) {}
