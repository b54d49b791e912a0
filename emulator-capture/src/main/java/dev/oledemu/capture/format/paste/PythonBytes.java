package dev.oledemu.capture.format.paste;

import dev.oledemu.capture.bytes.ByteSink;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.capture.format.saleae.Radix;
import dev.oledemu.model.BadInputException;

/** Bytes as Python prints them: {@code b'@\xff\n'}. */
final class PythonBytes {
  private static final String ESCAPES = "tnr\\'\"";
  private static final String ESCAPED = "\t\n\r\\'\"";

  private PythonBytes() {}

  static boolean opens(String token) {
    return token.equals("b'") || token.equals("b\"");
  }

  /** Tells the bytes that follow an opening quote, and gives the position after the closing one. */
  static int feed(String line, int from, ByteSink sink, TextInput text) throws BadInputException {
    char quote = line.charAt(from - 1);
    int at = from;
    while (at < line.length() && line.charAt(at) != quote) {
      int width = line.startsWith("\\x", at) ? 4 : line.charAt(at) == '\\' ? 2 : 1;
      int value = at + width > line.length() ? -1 : valueOf(line.substring(at, at + width));
      if (value < 0) {
        throw text.error("column " + (at + 1) + " is not a byte as Python prints it");
      }
      sink.value(value);
      at += width;
    }
    if (at == line.length()) {
      throw text.error("the bytes have no closing quote; paste the whole line");
    }
    return at + 1;
  }

  private static int valueOf(String spelling) {
    if (spelling.length() == 1) {
      char plain = spelling.charAt(0);
      return plain >= ' ' && plain <= '~' ? plain : -1;
    }
    int escape = ESCAPES.indexOf(spelling.charAt(1));
    return escape >= 0 ? ESCAPED.charAt(escape) : Radix.digits(spelling.substring(2), 16);
  }
}
