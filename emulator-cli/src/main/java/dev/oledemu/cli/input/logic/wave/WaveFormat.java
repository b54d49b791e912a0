package dev.oledemu.cli.input.logic.wave;

import dev.oledemu.cli.input.InputOptions;
import dev.oledemu.cli.input.Source;
import java.io.IOException;

/** A kind of pin-level file. */
public interface WaveFormat {
  /** Its name for {@code --input-format}. */
  String id();

  /** Whether the content is of this format, even if damaged. */
  boolean recognises(Source source) throws IOException;

  /** Reads the list of channels and the time base. */
  Waveform open(Source source, InputOptions options) throws IOException;
}
