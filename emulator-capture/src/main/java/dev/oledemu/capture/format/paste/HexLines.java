package dev.oledemu.capture.format.paste;

import dev.oledemu.capture.bytes.ByteSink;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.capture.format.saleae.Radix;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;

/** Lines of hex bytes, as a person types them or firmware prints them to a serial monitor. */
final class HexLines {
  private static final long NS_PER_DAY = 24 * 3600 * 1_000_000_000L;
  private static final int LINES_TO_JUDGE = 200;

  /** A line is held as tokens, which take many times its size. */
  private static final int MAX_LINE = 1_000_000;

  private final ByteSink sink;
  private long skipped;
  private long firstSkipped;
  private long lastStampNs;
  private boolean prefixed;
  private boolean mayBeDecimal;

  HexLines(ByteSink sink) {
    this.sink = sink;
  }

  /** A table of decimal numbers is made of hex digits too, so something must say that it is hex. */
  static boolean areIn(List<String> head) {
    List<HexLine> lines =
        head.stream().limit(LINES_TO_JUDGE).map(HexLine::parse).filter(l -> !l.isEmpty()).toList();
    List<HexLine> withBytes = lines.stream().filter(HexLine::isMostlyBytes).toList();
    return withBytes.stream().filter(HexLine::isSurelyHex).count() * 10 > withBytes.size()
        && (withBytes.size() * 2 >= lines.size()
            || withBytes.stream().anyMatch(HexLine::isForDisplay));
  }

  void tell(Input input) throws IOException {
    sink.block(1);
    try (TextInput text = input.text()) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        if (line.length() > MAX_LINE) {
          throw text.error(
              "the line is longer than the limit of 1 million characters; break it up");
        }
        line(HexLine.parse(line), text);
      }
    }
    if (skipped > 0) {
      input.note(
          "lines that are not hex bytes are passed over: %d, the first on line %d"
              .formatted(skipped, firstSkipped));
    }
  }

  private void line(HexLine line, TextInput text) throws BadInputException {
    if (line.isEmpty()) {
      return;
    }
    if (!line.isMostlyBytes()) {
      firstSkipped = skipped++ == 0 ? text.line() : firstSkipped;
      return;
    }
    sink.line(line.label());
    sink.place(text.line());
    if (line.stampNs() >= 0) {
      long stampNs = lastStampNs / NS_PER_DAY * NS_PER_DAY + line.stampNs();
      boolean pastMidnight = stampNs < lastStampNs - NS_PER_DAY / 2;
      lastStampNs = pastMidnight ? stampNs + NS_PER_DAY : stampNs;
      sink.stamp(lastStampNs);
    }
    for (String token : line.tokens()) {
      bytes(token, text);
    }
  }

  private void bytes(String token, TextInput text) throws BadInputException {
    String digits = HexLine.digitsOf(token);
    if (digits.isEmpty()) {
      throw text.error(Excerpt.quoted(token) + " is not a byte in hex; a comment starts with #");
    }
    prefixed |= digits.length() < token.length();
    mayBeDecimal |= Radix.digits(token, 10) > 9;
    if (prefixed && mayBeDecimal) {
      throw text.error("numbers with and without 0x are mixed, so some may be decimal; add 0x");
    }
    for (int i = 0; i < digits.length(); i += 2) {
      sink.value(HexFormat.fromHexDigits(digits, i, Math.min(i + 2, digits.length())));
    }
  }
}
