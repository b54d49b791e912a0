package dev.oledemu.capture.format.linux;

import dev.oledemu.capture.bytes.I2cSink;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.capture.format.saleae.Radix;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Traffic;
import dev.oledemu.text.Excerpt;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What one call of {@code i2cset}, {@code i2ctransfer} or {@code sleep} does to the bus. */
final class I2cTools {
  private static final Pattern MESSAGE = Pattern.compile("([rw])(\\w+)(?:@(.+))?");
  private static final Pattern TIME =
      Pattern.compile("((?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][-+]?\\d{1,3})?)([mun]?s|[mhd])?");
  private static final Map<String, Double> UNIT_NS =
      Map.of("ns", 1.0, "us", 1e3, "ms", 1e6, "s", 1e9, "m", 60e9, "h", 3600e9, "d", 86_400e9);
  private static final Set<String> PREFIXES =
      Set.of("sudo", "doas", "busybox", "command", "exec", "env", "export", "readonly", "$");

  /** A call of either tool, anywhere in a line. */
  static final Pattern CALL = Pattern.compile("\\bi2c(?:set|transfer)\\s+[-\\d$\"]");

  /** Commands that put nothing on the bus, even if they print a call. */
  static final Set<String> HARMLESS =
      Set.of("echo", "printf", "set", "i2cdetect", "modprobe", "true", "exit");

  private final List<String> arguments;
  private final TextInput text;
  private final I2cSink sink;
  private int position;

  private I2cTools(List<String> arguments, TextInput text, I2cSink sink) {
    this.arguments = arguments;
    this.text = text;
    this.sink = sink;
  }

  /** Plays a command, if it is one of the tools. */
  static boolean follow(List<String> command, TextInput text, I2cSink sink)
      throws BadInputException {
    I2cTools tools = new I2cTools(command.subList(1, command.size()), text, sink);
    switch (nameOf(command)) {
      case "i2cset" -> tools.set();
      case "i2ctransfer" -> tools.transfer();
      case "sleep" -> tools.sleep("s");
      case "usleep" -> tools.sleep("us");
      default -> {
        return false;
      }
    }
    return true;
  }

  static String nameOf(List<String> command) {
    return command.get(0).substring(command.get(0).lastIndexOf('/') + 1);
  }

  /** Whether a word before a command leaves it as it is. A terminal's prompt does. */
  static boolean isPrefix(String word) {
    return PREFIXES.contains(word) || (word.contains("@") && word.contains(":"));
  }

  /** {@code i2cset [OPTIONS] BUS ADDRESS FIRST [VALUE...] [MODE]}. */
  private void set() throws BadInputException {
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
  private void transfer() throws BadInputException {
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

  /**
   * {@code sleep} adds up its arguments. Nothing runs after an endless one, so it takes no time.
   */
  private void sleep(String defaultUnit) throws BadInputException {
    do {
      String word = next("the time");
      Matcher time = TIME.matcher(word);
      if (time.matches()) {
        String unit = Objects.requireNonNullElse(time.group(2), defaultUnit);
        double unitNs = Objects.requireNonNull(UNIT_NS.get(unit));
        long durationNs = Math.round(Double.parseDouble(time.group(1).replace(',', '.')) * unitNs);
        if (durationNs > Traffic.MAX_TIME_NS) {
          throw text.error(Excerpt.quoted(word) + " is past the limit of 100 years");
        }
        sink.pause(durationNs);
      } else if (!word.matches("inf(inity)?")) {
        requireExpanded(word);
        throw text.error(Excerpt.quoted(word) + " is not a time such as 0.1, 2s or 1m");
      }
    } while (position < arguments.size());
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

  private void requireExpanded(String word) throws BadInputException {
    if (word.contains("$") || word.contains("`")) {
      throw text.error(Excerpt.quoted(word) + ShellWords.NEEDS_A_SHELL);
    }
  }

  private int number(String word, int max) throws BadInputException {
    requireExpanded(word);
    int value = Radix.literal(word);
    if (value < 0 || value > max) {
      throw text.error(
          "%s is not a number from 0 to 0x%X; hex needs 0x".formatted(Excerpt.quoted(word), max));
    }
    return value;
  }
}
