package dev.oledemu.capture.bridge;

import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Traffic;
import dev.oledemu.text.Excerpt;
import dev.oledemu.text.Text;
import java.io.IOException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Carries out the messages of one connection to a bridge. {@code bridges/README.md} defines them.
 */
public final class Protocol {
  /** The most characters in a message. */
  public static final int MAX_LENGTH = 16_384;

  private static final String GREETING = "bridge 1";

  /** Leaves room for all that messages can be put off. */
  private static final long MAX_TIME_NS = Traffic.MAX_TIME_NS / 2;

  private static final long MAX_HZ = 250_000_000;
  private static final Pattern LINE_NAME = Pattern.compile("[A-Za-z0-9.-]{1,16}");

  /** Whoever runs the program. */
  public interface Host {
    /** A line for the user. */
    void note(String text);

    /** The program has failed. */
    void fail(String text);

    /** Returns when the program may run on, or false if it is to stop. */
    boolean mayGoOn() throws IOException;
  }

  private final Recorder recorder;
  private final Wires wires;
  private final Host host;
  private final Map<String, Long> lines = new HashMap<>();
  private long messages;

  /** For one connection. Several may share a recorder. */
  public Protocol(Recorder recorder, Host host) {
    this.recorder = recorder;
    this.wires = recorder.wires;
    this.host = host;
  }

  /** Returns the answer, if the message is a question. */
  public @Nullable String hear(String message) throws IOException {
    try {
      require(message.length() <= MAX_LENGTH, "it is longer than 16,384 characters");
      if (messages == 0) {
        require(message.equals(GREETING), "the first must be '" + GREETING + "'");
        return null;
      }
      String[] parts = message.split(" ", 3);
      require(parts.length > 1, "it needs a time and a verb");
      return carryOut(number(parts[0], 0, MAX_TIME_NS), parts[1], parts.length > 2 ? parts[2] : "");
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "the bridge's message " + (messages + 1),
          Excerpt.quoted(message) + ": " + e.getMessage() + "; see bridges/README.md");
    } finally {
      messages++;
    }
  }

  private @Nullable String carryOut(long timeNs, String verb, String rest) throws IOException {
    switch (verb) {
      case "pin" -> pin(timeNs, fields(rest, 2));
      case "spi" -> spi(timeNs, fields(rest, 3));
      case "start" -> wires.i2c.start(i2cTime(timeNs), number(rest, 1, MAX_HZ));
      case "i2c" -> wires.i2c.send(i2cTime(timeNs), bytes(rest));
      case "stop" -> wires.i2c.stop(i2cTime(timeNs));
      case "note" -> host.note(rest);
      case "fail" -> {
        recorder.pass(timeNs);
        host.fail(rest);
      }
      default -> {
        return answer(timeNs, verb, rest);
      }
    }
    return null;
  }

  private String answer(long timeNs, String question, String rest) throws IOException {
    return switch (question) {
      case "ack?" -> {
        require(rest.matches("[0-7]?\\p{XDigit}"), "the address is 00 to 7F");
        yield recorder.devices.acknowledges(HexFormat.fromHexDigits(rest)) ? "yes" : "no";
      }
      case "read?" -> {
        i2cTime(timeNs);
        yield Text.hex(recorder.nextRead());
      }
      case "wait?" -> {
        recorder.pass(timeNs);
        yield host.mayGoOn() ? "go" : "stop";
      }
      default -> throw new IllegalArgumentException("there is no such message");
    };
  }

  private void pin(long timeNs, String[] fields) throws IOException {
    Long known = lines.get(fields[0]);
    long line = known != null ? known : newLine(fields[0]);
    wires.reach(timeNs, 0);
    wires.set(line, number(fields[1], 0, 1) == 1);
  }

  private long newLine(String name) {
    require(LINE_NAME.matcher(name).matches(), "a name is up to 16 letters, digits, '.' and '-'");
    long line = wires.line(name);
    if (line == 0) {
      host.note("only the first 60 pins that move are followed; name the display's with --pins");
    } else {
      lines.put(name, line);
    }
    return line;
  }

  private void spi(long timeNs, String[] fields) throws IOException {
    recorder.sendSpi(
        timeNs, number(fields[0], 1, MAX_HZ), (int) number(fields[1], 0, 3), bytes(fields[2]));
  }

  private long i2cTime(long timeNs) throws IOException {
    return wires.reach(timeNs, wires.i2c.busyUntilNs());
  }

  private static String[] fields(String text, int count) {
    String[] fields = text.split(" ", -1);
    require(fields.length == count, "it has too few fields, or too many");
    return fields;
  }

  private static long number(String text, long least, long most) {
    try {
      long value = Long.parseLong(text);
      if (value >= least && value <= most) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(Excerpt.quoted(text) + " is not a whole number", e);
    }
    throw new IllegalArgumentException(text + " is not from " + least + " to " + most);
  }

  private static byte[] bytes(String text) {
    require(!text.isEmpty(), "it has no bytes");
    try {
      return HexFormat.of().parseHex(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("bytes are pairs of hex digits, without spaces", e);
    }
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
