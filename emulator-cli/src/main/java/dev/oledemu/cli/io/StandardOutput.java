package dev.oledemu.cli.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Remembers a failure to write, which a PrintWriter would swallow. */
final class StandardOutput extends OutputStream {
  private final OutputStream out;
  private @Nullable IOException failure;

  StandardOutput(OutputStream out) {
    this.out = out;
  }

  /** A reader such as {@code head} that has seen enough is no failure. */
  Optional<IOException> failure() {
    return Optional.ofNullable(failure).filter(each -> !"Broken pipe".equals(each.getMessage()));
  }

  boolean hasThrown(IOException thrown) {
    return Objects.equals(failure, thrown);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
      out.flush();
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }
}
