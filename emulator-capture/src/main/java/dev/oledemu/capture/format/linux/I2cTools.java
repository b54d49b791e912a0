package dev.oledemu.capture.format.linux;

import dev.oledemu.capture.bytes.I2cSink;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.capture.format.saleae.Radix;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Traffic;
import dev.oledemu.text.Excerpt;
import dev.oledemu.text.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What one call of {@code i2cset}, {@code i2ctransfer} or {@code sleep} does to the bus. */
final class I2cTools {
  private static final Pattern MESSAGE = Pattern.compile("([rw])(\\w+)(?:@(.+))?");

  private final List<String> arguments;
  private final TextInput text;
  private final I2cSink sink;
  private int position;

  I2cTools(List<String> arguments, TextInput text, I2cSink sink) {
    this.arguments = arguments;
    this.text = text;
    this.sink = sink;
  }

  /** {@code i2cset [OPTIONS] BUS ADDRESS FIRST [VALUE...] [MODE]}. */
  void set() throws BadInputException {
    selectBus();
    sink.start(number(next("the address"), 0x7F), false);
    sink.value(number(next("the control byte"), 0xFF));
    List<String> values = new ArrayList<>(arguments.subList(position, arguments.size()));
    boolean hasMode = !values.isEmpty() && values.get(values.size() - 1).matches("[a-z]p?");
    String mode = hasMode ? values.remove(values.size() - 1) : "b";
    int most =
        switch (mode) {
          case "c" -> 0;
          case "b", "w" -> 1;
          case "i", "s" -> 32;
          default -> throw text.error("the mode '" + mode + "' is not read; use b, c, w, i or s");
        };
    if (values.size() > most) {
      throw text.error(
          "i2cset refuses %d values in mode %s; mode i takes up to 32, and i2ctransfer more"
              .formatted(values.size(), mode));
    }
    if (mode.equals("s")) {
      sink.value(values.size());
    }
    for (String word : values) {
      int value = number(word, mode.equals("w") ? 0xFFFF : 0xFF);
      sink.value(value & 0xFF);
      if (mode.equals("w")) {
        sink.value(value >> 8);
      }
    }
    sink.stop();
  }

  /** {@code i2ctransfer [OPTIONS] BUS {r|w}LENGTH[@ADDRESS] [VALUE...]...}. */
  void transfer() throws BadInputException {
    selectBus();
    int address = -1;
    do {
      String word = next("a message such as w2@0x3c");
      Matcher message = MESSAGE.matcher(word);
      if (!message.matches() || (address < 0 && message.group(3) == null)) {
        throw text.error(
            Excerpt.quoted(word)
                + " is not a message such as w2@0x3c; is the length before right?");
      }
      address = message.group(3) == null ? address : number(message.group(3), 0x7F);
      boolean read = message.group(1).equals("r");
      int length = number(message.group(2), I2cSink.MAX_MESSAGE);
      sink.start(address, read);
      while (length > 0) {
        length -= read ? readOne() : writeSome(length);
      }
    } while (position < arguments.size());
    sink.stop();
  }

  void sleep(String defaultUnit) throws BadInputException {
    String time = next("the time");
    try {
      sink.pause(Units.parseTimeNs(time.endsWith("s") ? time : time + defaultUnit));
    } catch (IllegalArgumentException e) {
      throw text.error(Excerpt.quoted(time) + " is not a time in seconds, such as 0.1");
    }
  }

  private int readOne() throws BadInputException {
    sink.value(Traffic.ANY_VALUE);
    return 1;
  }

  /** A value that ends in =, + or - fills the rest of the message. Returns the bytes written. */
  private int writeSome(int left) throws BadInputException {
    String word = next("a value of the message");
    int step = word.isEmpty() ? -1 : "-=+".indexOf(word.charAt(word.length() - 1));
    if (step < 0) {
      sink.value(number(word, 0xFF));
      return 1;
    }
    int first = number(word.substring(0, word.length() - 1), 0xFF);
    for (int i = 0; i < left; i++) {
      sink.value((first + i * (step - 1)) & 0xFF);
    }
    return left;
  }

  private void selectBus() throws BadInputException {
    String word = next("the bus");
    while (word.startsWith("-")) {
      if (word.contains("m")) {
        throw text.error("-m reads the device first, which a display does not allow; leave it out");
      }
      word = next("the bus");
    }
    sink.from(text.line(), word);
  }

  private String next(String what) throws BadInputException {
    if (position == arguments.size()) {
      throw text.error(what + " is missing; compare 'i2ctransfer -y 1 w2@0x3c 0x00 0xaf'");
    }
    return arguments.get(position++);
  }

  private int number(String word, int max) throws BadInputException {
    if (word.contains("$") || word.contains("`")) {
      throw text.error(Excerpt.quoted(word) + ShellWords.NEEDS_A_SHELL);
    }
    int value = Radix.literal(word);
    if (value < 0 || value > max) {
      throw text.error(
          "%s is not a number from 0 to 0x%X; hex needs 0x".formatted(Excerpt.quoted(word), max));
    }
    return value;
  }
}
