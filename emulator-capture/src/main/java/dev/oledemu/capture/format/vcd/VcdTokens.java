package dev.oledemu.capture.format.vcd;

import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.model.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/** One pass over the words of a VCD file. It makes a string of a word only when asked. */
final class VcdTokens implements Closeable {
  static final int MAX_TOKEN = 1 << 16;
  private static final int MAX_KEPT_WORDS = 64;

  private final String file;
  private final Reader text;
  private final char[] buffer = new char[2 * MAX_TOKEN];
  private int start;
  private int end;
  private int limit;
  private long line = 1;
  private boolean afterCarriageReturn;

  VcdTokens(Source source, DoubleConsumer progress) throws IOException {
    file = source.name();
    text = TextInput.reader(source, progress);
  }

  /** Moves to the next word, if there is one. */
  boolean next() throws IOException {
    for (start = end; (end < limit || refill()) && buffer[end] <= ' '; start = ++end) {
      char blank = buffer[end];
      line += blank == '\r' || (blank == '\n' && !afterCarriageReturn) ? 1 : 0;
      afterCarriageReturn = blank == '\r';
    }
    afterCarriageReturn = false;
    while ((end < limit || refill()) && buffer[end] > ' ') {
      end++;
    }
    return end > start;
  }

  /** The first words from here to the next {@code $end}, which is passed. */
  List<String> wordsToEnd() throws IOException {
    List<String> words = new ArrayList<>();
    while (next() && !word().equalsIgnoreCase("$end")) {
      if (words.size() < MAX_KEPT_WORDS) {
        words.add(word());
      }
    }
    return words;
  }

  int length() {
    return end - start;
  }

  char charAt(int index) {
    return buffer[start + index];
  }

  void copyTo(char[] target) {
    System.arraycopy(buffer, start, target, 0, length());
  }

  String word() {
    return new String(buffer, start, length());
  }

  /** The word from {@code from} on as a number. Identifiers of up to 9 characters never collide. */
  long key(int from) {
    long key = 0;
    for (int i = start + from; i < end; i++) {
      key = key * 131 + buffer[i];
    }
    return key;
  }

  /** Whether the file ends in this word, which may then be cut short. */
  boolean isLast() {
    return end == limit;
  }

  long line() {
    return line;
  }

  BadInputException error(String problem) {
    return new BadInputException(file, line, problem);
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  private boolean refill() throws IOException {
    if (length() > MAX_TOKEN) {
      throw error("a word is longer than the limit of 65536 characters; dump fewer signals");
    }
    System.arraycopy(buffer, start, buffer, 0, length());
    end = length();
    start = 0;
    limit = end + Math.max(0, text.read(buffer, end, MAX_TOKEN / 4));
    return end < limit;
  }
}
