package dev.oledemu.capture.file;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.function.DoubleConsumer;

/** A file's bytes, with a report of the share that has been read. */
public final class ProgressStream extends FilterInputStream {
  private final long size;
  private final DoubleConsumer progress;
  private long done;

  private ProgressStream(long size, InputStream in, DoubleConsumer progress) {
    super(in);
    this.size = size;
    this.progress = progress;
  }

  /** Opens the file. Progress is reported after each block. */
  public static InputStream open(Source source, DoubleConsumer progress) throws IOException {
    return new ProgressStream(
        Files.size(source.path()), Files.newInputStream(source.path()), progress);
  }

  @Override
  public int read() throws IOException {
    int value = in.read();
    done += value < 0 ? 0 : 1;
    return value;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    if (count > 0) {
      done += count;
      progress.accept(Math.min(1, (double) done / size));
    }
    return count;
  }
}
