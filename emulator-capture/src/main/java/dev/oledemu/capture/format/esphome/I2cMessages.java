package dev.oledemu.capture.format.esphome;

import dev.oledemu.capture.bytes.I2cSink;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.capture.format.paste.MonitorLine;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.model.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the messages of ESPHome's I2C component. A write is logged before it is tried, so
 * it is held until the next message shows whether it failed. It has been logged in these ways:
 *
 * <pre>
 * Beginning Transmission to 0x3C:      then "Writing 0b00000000 (0x00)" and "Transmission ended"
 * 0x3C TX 00AE
 * 0x3C TX 40.FF.81.81.FF (5)
 * 0x3C TX 00:AE                        at most 32 bytes, with no sign of a cut
 * </pre>
 */
final class I2cMessages {
  private static final Pattern WRITE =
      Pattern.compile("0x(\\p{XDigit}{2}) TX(?<prefix> prefix)?(?: (?<bytes>.*))?");
  private static final Pattern BYTES = Pattern.compile("([\\p{XDigit}.:]*+)(?: \\((\\d{1,5})\\))?");
  private static final Pattern ANNOUNCE = Pattern.compile("Writing (\\d{1,5}) bytes, reading .*");
  private static final Pattern FAILED =
      Pattern.compile(
          "TX (?:(?:of byte \\d+ )?to (?:0x)?(\\p{XDigit}{2}) )?.*(?:failed|not ack).*");
  private static final Pattern BEGIN =
      Pattern.compile("Beginning Transmission to 0x(\\p{XDigit}{2}):");
  private static final Pattern WORD =
      Pattern.compile("Writing 0b[01]{8,16} \\(0x(\\p{XDigit}{2}|\\p{XDigit}{4})\\)");
  private static final Pattern END =
      Pattern.compile("Transmission ended\\. Status code: 0x(\\p{XDigit}{2})");

  /** What is left of a write whose line was cut, or run into another. */
  private static final Pattern REMAINS =
      Pattern.compile("0x3[CD] T|Writing 0b|Beginning Tr|(?<!\\w)(?:[\\dA-F]{2}[.:]?){8}\\s*+$");

  private static final int MOST_WITH_COLONS = 32;

  /** The logger's buffer of 512 characters, less its header, cuts a longer message (assumed). */
  private static final int LONGEST_WHOLE_MESSAGE = 460;

  private final Input input;
  private final I2cSink sink;
  private @Nullable Write held;
  private int announced = -1;
  private long stampNs = -1;
  private long line;
  private long refusals;
  private long firstRefusal;

  private static final class Write {
    final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    final int address;
    final long line;
    final long stampNs;
    boolean isComplete;
    boolean isDamaged;

    Write(int address, long line, long stampNs) {
      this.address = address;
      this.line = line;
      this.stampNs = stampNs;
    }
  }

  I2cMessages(Input input, I2cSink sink) {
    this.input = input;
    this.sink = sink;
  }

  /** Reads the file, and gives the number of writes to a display that were not acknowledged. */
  long feed() throws IOException {
    try (TextInput text = input.text()) {
      for (String raw = text.readLine(); raw != null; raw = text.readLine()) {
        line = text.line();
        take(MonitorLine.of(raw));
      }
    }
    release();
    if (refusals > 0) {
      input.note(
          "writes that the display did not acknowledge are left out: %d, the first on line %d"
              .formatted(refusals, firstRefusal));
    }
    return refusals;
  }

  private void take(MonitorLine text) throws BadInputException {
    LogLine entry = LogLine.parse(text.text());
    boolean isI2c = entry != null && entry.isFrom("i2c");
    if (isI2c && text.timeOfDayNs() >= 0) {
      stampNs = text.stampAfter(Math.max(0, stampNs));
    }
    if (entry != null && isI2c && (oneLineWrite(entry.message()) || wordByWord(entry.message()))) {
      return;
    }
    // Other components print hex of their own.
    boolean isOthers = entry != null && !isI2c && !entry.message().contains("[i2c");
    boolean isRead = text.text().contains(" RX ");
    if (!isOthers && !isRead && REMAINS.matcher(text.text()).find()) {
      input.lose(line);
      damageUnfinished();
    } else if (!text.text().isBlank()) {
      input.skip(line);
    }
  }

  private boolean oneLineWrite(String message) throws BadInputException {
    Matcher announce = ANNOUNCE.matcher(message);
    Matcher failed = FAILED.matcher(message);
    Matcher write = WRITE.matcher(message);
    if (announce.matches()) {
      release();
      announced = Integer.parseInt(announce.group(1));
    } else if (failed.matches()) {
      fail(failed.group(1), message.contains("not ack"));
    } else if (write.matches()) {
      write(write);
    } else {
      return false;
    }
    return true;
  }

  private void write(Matcher message) throws BadInputException {
    int address = Integer.parseInt(message.group(1), 16);
    Write write =
        held != null && !held.isComplete && held.address == address ? held : begin(address);
    write.isComplete = message.group("prefix") == null;
    String text = message.group("bytes");
    Matcher parts = BYTES.matcher(text == null ? "" : text);
    String digits = parts.matches() ? parts.group(1).replace(".", "").replace(":", "") : "?";
    if (digits.length() % 2 == 0 && isWhole(parts, digits.length() / 2, write)) {
      append(write, digits);
    } else {
      write.isDamaged = true;
    }
    announced = write.isComplete ? -1 : announced;
  }

  private boolean isWhole(Matcher parts, int count, Write write) {
    String hex = parts.group(1);
    if (hex.length() != 2 * count && hex.length() != 3 * count - 1) {
      return false;
    }
    if (parts.group(2) != null) {
      return count == Integer.parseInt(parts.group(2));
    }
    if (announced >= 0 && write.isComplete) {
      return count == announced || count + write.bytes.size() == announced;
    }
    // With dots, more than 4 bytes are followed by their number.
    return hex.contains(":")
        ? count != MOST_WITH_COLONS
        : hex.length() <= LONGEST_WHOLE_MESSAGE && !(hex.contains(".") && count > 4);
  }

  private boolean wordByWord(String message) throws BadInputException {
    Matcher begin = BEGIN.matcher(message);
    Matcher word = WORD.matcher(message);
    Matcher end = END.matcher(message);
    if (begin.matches()) {
      begin(Integer.parseInt(begin.group(1), 16));
    } else if (held == null || held.isComplete) {
      return false;
    } else if (word.matches()) {
      append(held, word.group(1));
    } else if (end.matches()) {
      held.isComplete = true;
      // Wire's status is 2 or 3 for no acknowledge.
      int status = Integer.parseInt(end.group(1), 16);
      if (status != 0) {
        fail(null, status == 2 || status == 3);
      }
    } else {
      return false;
    }
    return true;
  }

  private Write begin(int address) throws BadInputException {
    release();
    held = new Write(address, line, stampNs);
    return held;
  }

  private void append(Write write, String digits) throws BadInputException {
    if (write.bytes.size() + digits.length() / 2 > I2cSink.MAX_MESSAGE) {
      throw input.error(line, "the write is longer than the limit of 65,535 bytes");
    }
    write.bytes.writeBytes(HexFormat.of().parseHex(digits));
  }

  private void damageUnfinished() {
    if (held != null && !held.isComplete) {
      held.isDamaged = true;
    }
  }

  /** After a time-out or another fault, any part of the write may have arrived. */
  private void fail(@Nullable String address, boolean isRefusal) {
    if (held == null || (address != null && Integer.parseInt(address, 16) != held.address)) {
      input.skip(line);
      return;
    }
    boolean matters = I2c.isDisplay(held.address) && held.bytes.size() > 0;
    if (matters && !isRefusal) {
      input.lose(held.line);
    } else {
      input.skip(held.line);
    }
    if (matters && isRefusal && refusals++ == 0) {
      firstRefusal = held.line;
    }
    held = null;
  }

  private void release() throws BadInputException {
    Write write = held;
    held = null;
    if (write == null) {
      return;
    }
    if (write.isDamaged || !write.isComplete) {
      if (I2c.isDisplay(write.address)) {
        input.lose(write.line);
      } else {
        input.skip(write.line);
      }
      return;
    }
    sink.from(write.line, "i2c");
    if (write.stampNs >= 0) {
      sink.stamp(write.stampNs);
    }
    sink.start(write.address, false);
    for (byte value : write.bytes.toByteArray()) {
      sink.value(Byte.toUnsignedInt(value));
    }
    sink.stop();
  }
}
