package dev.oledemu.check;

/** The three sentences of a finding: its cause, what shows on the glass, and what to do. */
record Explanation(String message, String symptom, String fix) {}
