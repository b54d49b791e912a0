package dev.oledemu.capture.open;

import dev.oledemu.capture.file.Recording;
import java.io.Closeable;
import java.io.IOException;

/**
 * A recording and its format. Closing it removes the temporary copy of a pipe or a gzip file.
 *
 * @param format the id of the format
 * @param recording what the format made of the input
 * @param copy the temporary copy, or something that does nothing
 */
public record Opened(String format, Recording recording, Closeable copy) implements Closeable {
  @Override
  public void close() throws IOException {
    try (copy) {
      recording.close();
    }
  }
}
