package dev.oledemu.model;

import java.io.IOException;

/** Input that cannot be used. The message is one line: the file, the place, the cause, the cure. */
public final class BadInputException extends IOException {
  private static final long serialVersionUID = 1;

  /** A fault of the file as a whole. */
  public BadInputException(String file, String problem) {
    super(file + ": " + problem);
  }

  /** A fault on a line, counted from 1. */
  public BadInputException(String file, long line, String problem) {
    super(file + ":" + line + ": " + problem);
  }
}
