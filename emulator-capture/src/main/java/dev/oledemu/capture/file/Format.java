package dev.oledemu.capture.file;

import java.io.IOException;

/** A kind of input file. */
public interface Format {
  /** Its name for {@code --input-format}. */
  String id();

  /**
   * Whether the content is of this format. A damaged file should still be recognised, so that
   * {@link #open} can say what is wrong with it.
   */
  boolean recognises(Source source) throws IOException;

  /** Reads as much as it takes to settle the bus and the pins. */
  Recording open(Source source, InputOptions options) throws IOException;
}
