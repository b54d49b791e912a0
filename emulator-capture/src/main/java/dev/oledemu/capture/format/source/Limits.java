package dev.oledemu.capture.format.source;

/** The bounds that keep any text quick to read. */
final class Limits {
  static final int CHARACTERS = 4_000_000;
  static final int TOKENS = 600_000;

  /** Of brackets, blocks and macros in the text. */
  static final int NESTING = 100;

  /** Of expressions, statements and calls while they are followed. */
  static final int DEPTH = 300;

  static final int ROUNDS = 20_000;
  static final int ELEMENTS = 65_536;
  static final int STEPS = 4_000_000;
  static final int EVENTS = 300_000;

  private Limits() {}

  /** Ends the reading at a limit. */
  static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int line;
    final String problem;

    Exceeded(int line, String limit) {
      super(limit, null, false, false);
      this.line = line;
      this.problem = "the code passes the limit of " + limit;
    }
  }
}
