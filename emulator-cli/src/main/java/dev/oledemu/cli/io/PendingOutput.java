package dev.oledemu.cli.io;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Holds output back until it is known to be whole: in memory at first, and then in a file. */
public final class PendingOutput extends OutputStream {
  private static final int MEMORY_BYTES = 4 << 20;

  private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
  private @Nullable Path file;
  private OutputStream current = memory;

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (file == null && memory.size() + length > MEMORY_BYTES) {
      file = Files.createTempFile("oledemu", ".out");
      file.toFile().deleteOnExit();
      current = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);
    }
    current.write(bytes, offset, length);
  }

  public void sendTo(OutputStream out) throws IOException {
    current.flush();
    memory.writeTo(out);
    if (file != null) {
      Files.copy(file, out);
    }
    out.flush();
  }

  /**
   * Sends it to standard output. A reader such as {@code head} that has seen enough is no error.
   */
  public void sendTo(Console console) throws IOException {
    try {
      sendTo(console.rawOut());
    } catch (IOException e) {
      if (!"Broken pipe".equals(e.getMessage())) {
        throw e;
      }
    }
  }

  @Override
  public void close() throws IOException {
    current.close();
    if (file != null) {
      Files.deleteIfExists(file);
    }
  }
}
