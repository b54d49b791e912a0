package dev.oledemu.log;

import dev.oledemu.model.BadInputException;
import java.io.IOException;
import java.io.Reader;

/**
 * Cuts a log into statements and tokens. It never holds a whole line, so a transfer may be of any
 * length, and it never asks for a character past the end of the current line.
 */
final class LogScanner {
  /** The longest token, or argument of a statement other than a list of words. */
  static final int MAX_TEXT = 4096;

  private static final int END = -1;

  private final String name;
  private final Reader text;
  private final char[] buffer = new char[8192];
  private int position;
  private int limit;

  private final char[] token = new char[MAX_TEXT];
  private int tokenLength;
  private long line = 1;

  LogScanner(String name, Reader text) {
    this.name = name;
    this.text = text;
  }

  long line() {
    return line;
  }

  BadInputException error(String problem) {
    return new BadInputException(name, line, problem);
  }

  /** Moves to the first token of the next statement, once the current one is read to its end. */
  boolean nextStatement() throws IOException {
    while (!nextToken()) {
      int next = peek();
      while (next != END && next != '\n' && next != '\r') {
        position++;
        next = peek();
      }
      if (next == END) {
        return false;
      }
      position++;
      line++;
      if (next == '\r' && peek() == '\n') {
        position++;
      }
    }
    return true;
  }

  /** Moves to the next token of this statement. Commas count as blanks. */
  boolean nextToken() throws IOException {
    int next = peek();
    while (isSeparator(next)) {
      position++;
      next = peek();
    }
    tokenLength = 0;
    while (next > ','
        ? next < 0x80 || !isBlank(next)
        : !isSeparator(next) && !endsStatement(next)) {
      next = take(next);
    }
    return tokenLength > 0;
  }

  /** The rest of the statement as one text, without the blanks around it. */
  String rest() throws IOException {
    tokenLength = 0;
    int next = peek();
    while (!endsStatement(next)) {
      next = take(isBlank(next) ? ' ' : next);
    }
    return token().strip();
  }

  String token() {
    return new String(token, 0, tokenLength);
  }

  boolean tokenStartsWith(char first) {
    return token[0] == first;
  }

  /** The token as a hex number of up to so many digits, or -1. */
  int tokenAsHex(int maxDigits) {
    return hex(token, tokenLength, maxDigits);
  }

  /** The text as a hex number of up to so many digits, or -1. */
  static int hex(String text, int maxDigits) {
    return hex(text.toCharArray(), text.length(), maxDigits);
  }

  private static int hex(char[] text, int length, int maxDigits) {
    int start = length > 2 && text[0] == '0' && (text[1] == 'x' || text[1] == 'X') ? 2 : 0;
    if (length == 0 || length - start > maxDigits) {
      return -1;
    }
    int value = 0;
    for (int i = start; i < length; i++) {
      int digit = Character.digit(text[i], 16);
      if (digit < 0) {
        return -1;
      }
      value = value << 4 | digit;
    }
    return value;
  }

  /** Includes no-break spaces from web pages, and the byte-order marks of joined files. */
  static boolean isBlank(int c) {
    return c == ' ' || c == '\t' || c == '\f' || c == 0x1A || (c >= 0xA0 && isWideBlank(c));
  }

  private static boolean isWideBlank(int c) {
    return Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B;
  }

  private static boolean isSeparator(int c) {
    return isBlank(c) || c == ',';
  }

  private static boolean endsStatement(int c) {
    return c == '\n' || c == '\r' || c == '#' || c == END;
  }

  private int take(int c) throws IOException {
    if (tokenLength == MAX_TEXT) {
      throw error("text is longer than the limit of " + MAX_TEXT + " characters; is this a log?");
    }
    token[tokenLength++] = (char) c;
    position++;
    return peek();
  }

  private int peek() throws IOException {
    while (position >= limit) {
      if (limit == END) {
        return END;
      }
      position = 0;
      limit = text.read(buffer);
    }
    return buffer[position];
  }
}
