package dev.oledemu.capture.format.paste;

import dev.oledemu.capture.bytes.ByteSink;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The output of {@code xxd}, {@code hexdump -C} or {@code od -Ax -tx1}. Offsets are checked. */
final class HexDump {
  private static final Pattern FIRST_ROW = Pattern.compile("\\s*0{6,8}:?\\s+\\p{XDigit}{2}.*");
  private static final Pattern ROW = Pattern.compile("(\\p{XDigit}{6,8})(:?)(?:\\s+(.*))?");
  private static final int MAX_ROW = 256;
  private static final int MAX_REPEATED = 16 << 20;
  private static final int LINES_TO_JUDGE = 5;

  private final ByteSink sink;
  private byte[] row = new byte[0];
  private long offset;
  private boolean repeating;

  HexDump(ByteSink sink) {
    this.sink = sink;
  }

  static boolean isIn(List<String> head) {
    return head.stream().limit(LINES_TO_JUDGE).anyMatch(line -> FIRST_ROW.matcher(line).matches());
  }

  void feed(Input input) throws IOException {
    sink.block(1);
    input.forEachLine((line, text) -> line(line.strip(), text, input));
    if (repeating) {
      throw input.error("the dump ends in '*' with no offset after it; make it with 'xxd'");
    }
  }

  private void line(String line, TextInput text, Input input) throws BadInputException {
    Matcher parts = ROW.matcher(line);
    if (line.equals("*")) {
      repeating = true;
    } else if (parts.matches()) {
      byte[] next =
          bytes(Objects.requireNonNullElse(parts.group(3), ""), !parts.group(2).isEmpty(), text);
      sink.place(text.line());
      catchUp(Long.parseLong(parts.group(1), 16), text);
      row = next;
      send();
    } else if (offset > 0 && !line.isEmpty() && !line.endsWith("$")) {
      throw text.error(Excerpt.quoted(line) + " is not a row of the dump; remove it");
    } else if (!line.isEmpty()) {
      input.skip(text.line());
    }
  }

  private void catchUp(long rowOffset, TextInput text) throws BadInputException {
    if (repeating && rowOffset > MAX_REPEATED) {
      throw text.error("'*' repeats rows past the limit of 16 MB; give the binary file instead");
    }
    while (repeating && row.length > 0 && offset < rowOffset) {
      send();
    }
    repeating = false;
    if (rowOffset != offset) {
      throw text.error(
          "the offset should be %x, so rows are missing or not in hex; make the dump with 'xxd'"
              .formatted(offset));
    }
  }

  private void send() throws BadInputException {
    for (byte value : row) {
      sink.value(Byte.toUnsignedInt(value));
    }
    offset += row.length;
  }

  /** The characters on the right start after two blanks in xxd, and else at a bar or a ">". */
  private static byte[] bytes(String columns, boolean xxd, TextInput text)
      throws BadInputException {
    String hex = columns.split(xxd ? " {2}" : "[|>]", 2)[0].strip();
    if (hex.split(" ", 2)[0].length() > (xxd ? 4 : 2)) {
      throw text.error(
          "this dump has words, whose byte order is unknown; use plain 'xxd' or 'hexdump -C'");
    }
    String digits = hex.replace(" ", "");
    if (digits.length() % 2 != 0
        || digits.length() > 2 * MAX_ROW
        || !digits.chars().allMatch(HexFormat::isHexDigit)) {
      throw text.error(Excerpt.quoted(hex) + " is not a row of hex bytes; make the dump again");
    }
    return HexFormat.of().parseHex(digits);
  }
}
