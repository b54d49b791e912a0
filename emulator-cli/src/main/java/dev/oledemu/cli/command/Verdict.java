package dev.oledemu.cli.command;

import java.util.List;

/** The result of verifying one input. */
record Verdict(String input, Outcome outcome, String detail) {
  enum Outcome {
    PASS,
    FAIL,
    SKIP,
    /** The input or its picture could not be read. */
    ERROR
  }

  static long count(List<Verdict> verdicts, Outcome outcome) {
    return verdicts.stream().filter(verdict -> verdict.outcome == outcome).count();
  }
}
