package dev.oledemu.capture.file;

import dev.oledemu.model.BadInputException;
import dev.oledemu.text.TextDecoding;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** One pass over the lines of a text file, in any common encoding and with any line ending. */
public final class TextInput implements Closeable {
  /** The longest line, in characters. */
  public static final int MAX_LINE = 4_000_000;

  /** How much of a file is read to recognise its format. */
  private static final int HEAD_BYTES = 64 * 1024;

  private final String name;
  private final Reader text;
  private final char[] buffer = new char[16 * 1024];
  private int position;
  private int limit;
  private long line;
  private boolean afterCarriageReturn;
  private boolean unterminated;

  private TextInput(String name, Reader text) {
    this.name = name;
    this.text = text;
  }

  /** Starts a pass, which tells {@code progress} the share of the file that it has read. */
  public static TextInput open(Source source, DoubleConsumer progress) throws IOException {
    return new TextInput(source.name(), reader(source, progress));
  }

  /** The decoded text, for a format that is not made of lines. */
  public static Reader reader(Source source, DoubleConsumer progress) throws IOException {
    return TextDecoding.open(ProgressStream.open(source, progress));
  }

  /**
   * The lines in the first 64 KB, from which a format is recognised; the last may be cut short. A
   * file that is not text has none.
   */
  public static List<String> head(Source source) throws IOException {
    StringWriter head = new StringWriter();
    try (InputStream in = Files.newInputStream(source.path());
        Reader text = TextDecoding.open(new ByteArrayInputStream(in.readNBytes(HEAD_BYTES)))) {
      text.transferTo(head);
    }
    return isText(head.toString()) ? head.toString().lines().toList() : List.of();
  }

  /** Allows a few stray characters, such as the noise that a serial port prints at power-up. */
  private static boolean isText(String head) {
    int controls = 0;
    int ascii = 0;
    for (int i = 0; i < head.length(); i++) {
      char c = head.charAt(i);
      if (c < ' ' && "\t\n\r\f\u001a\u001b".indexOf(c) < 0) {
        controls++;
      } else if (c < 0x7F) {
        ascii++;
      }
    }
    return controls * 50 <= head.length() && ascii * 2 > head.length();
  }

  /** The next line without its ending, or null at the end of the file. */
  public @Nullable String readLine() throws IOException {
    if (afterCarriageReturn && fill() && buffer[position] == '\n') {
      position++;
    }
    if (!fill()) {
      return null;
    }
    line++;
    String piece = readPiece();
    if (!unterminated) {
      return piece;
    }
    StringBuilder whole = new StringBuilder(piece);
    while (unterminated && fill()) {
      whole.append(readPiece());
      if (whole.length() > MAX_LINE) {
        throw error("the line is longer than the limit of 4 million characters; break it up");
      }
    }
    return whole.toString();
  }

  /** The number of the line last read, counted from 1. */
  public long line() {
    return line;
  }

  /** Whether the file ended in the line last read. If a program wrote it, it may be cut off. */
  public boolean isUnterminated() {
    return unterminated;
  }

  /** A fault on the line last read. */
  public BadInputException error(String problem) {
    return new BadInputException(name, line, problem);
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  /** Reads to the end of the line or of the buffer. */
  private String readPiece() {
    int start = position;
    int end = start;
    while (end < limit && buffer[end] != '\n' && buffer[end] != '\r') {
      end++;
    }
    unterminated = end == limit;
    afterCarriageReturn = !unterminated && buffer[end] == '\r';
    position = unterminated ? end : end + 1;
    return new String(buffer, start, end - start);
  }

  private boolean fill() throws IOException {
    while (position >= limit && limit >= 0) {
      position = 0;
      limit = text.read(buffer);
    }
    return limit > 0;
  }
}
