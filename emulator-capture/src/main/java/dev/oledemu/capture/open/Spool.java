package dev.oledemu.capture.open;

import dev.oledemu.model.BadInputException;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** A temporary copy of a pipe or of a gzip file's content, which can be read many times. */
final class Spool implements Closeable {
  static final long MAX_BYTES = 4L << 30;

  private static final int BLOCK = 64 * 1024;

  private final Path path;

  private Spool(Path path) {
    this.path = path;
  }

  /** Copies the stream, unpacked if it is gzip. */
  static Spool of(String name, InputStream stream, long maxBytes, Consumer<String> notes)
      throws IOException {
    Spool spool = new Spool(Files.createTempFile("oledemu-", ".spool"));
    spool.path.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(spool.path)) {
      InputStream in = new BufferedInputStream(stream, BLOCK);
      in.mark(3);
      boolean packed = isGzip(in);
      in.reset();
      copy(name, packed ? new GZIPInputStream(in, BLOCK) : in, out, maxBytes);
    } catch (EOFException e) {
      notes.accept(name + ": the gzip data is cut off; reading as far as it goes");
    } catch (IOException e) {
      spool.close();
      throw explained(name, e);
    }
    return spool;
  }

  /** Reads three bytes to see whether they open a gzip stream. */
  static boolean isGzip(InputStream in) throws IOException {
    return in.read() == 0x1F && in.read() == 0x8B && in.read() == 8;
  }

  Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path);
  }

  private static void copy(String name, InputStream in, OutputStream out, long maxBytes)
      throws IOException {
    byte[] block = new byte[BLOCK];
    long total = 0;
    for (int count = in.read(block); count >= 0; count = in.read(block)) {
      total += count;
      if (total > maxBytes) {
        throw new BadInputException(
            name,
            "more than the limit of "
                + (maxBytes >> 20)
                + " MB for a pipe or gzip; save it as a plain file and give its name");
      }
      out.write(block, 0, count);
    }
  }

  private static BadInputException explained(String name, IOException cause) {
    if (cause instanceof BadInputException refusal) {
      return refusal;
    }
    return new BadInputException(
        name,
        cause instanceof ZipException
            ? "the gzip data is damaged (" + cause.getMessage() + "); pack or copy it again"
            : "cannot copy it to the temporary folder (" + cause.getMessage() + ")");
  }
}
