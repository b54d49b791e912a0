package dev.oledemu.diagnosis.check;

/**
 * A rule, and where it reports.
 *
 * @param <T> what it hears
 * @param check the rule
 * @param found its mistakes so far
 */
record Listener<T>(T check, Mistakes found) {}
