package dev.oledemu.capture.format.linux;

import dev.oledemu.capture.bytes.I2cSink;
import dev.oledemu.capture.bytes.I2cSurvey;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.file.Format;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Recording;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.capture.file.Timestamps;
import dev.oledemu.capture.format.saleae.Radix;
import dev.oledemu.i2c.I2c;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Linux kernel's I2C trace events, as the trace file and trace-cmd print them. */
public final class FtraceFormat implements Format {
  private static final Pattern EVENT = Pattern.compile("i2c_(write|reply|result): +(i2c-\\d+) ");
  private static final Pattern MESSAGE =
      Pattern.compile(
          "#\\d+ a=(\\p{XDigit}{1,3}) f=\\p{XDigit}+ l=(\\d{1,5}) \\[([-\\p{XDigit}]*+)]\\s*");
  private static final Pattern RESULT = Pattern.compile("n=\\d+ ret=(-?)\\d+\\s*");

  /** The kernel allows 42 messages in one call. More than this are played without a result. */
  private static final int MAX_PENDING = 64;

  @Override
  public String id() {
    return "ftrace";
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    return TextInput.head(source).stream().anyMatch(line -> EVENT.matcher(line).find());
  }

  @Override
  public Recording open(Source source, InputOptions options) throws IOException {
    Input input = new Input(source, options);
    I2cSink.Teller teller = sink -> new Pass(input, sink).tell();
    return I2cSurvey.ofSevenBits(input, teller).capture(teller);
  }

  private record Message(
      long line, long stampNs, String bus, int address, boolean read, List<Integer> values) {}

  /** Holds each message until the result says whether it reached the device. */
  private static final class Pass {
    private final Input input;
    private final I2cSink sink;
    private final List<Message> pending = new ArrayList<>();

    Pass(Input input, I2cSink sink) {
      this.input = input;
      this.sink = sink;
    }

    void tell() throws IOException {
      input.forEachLine(this::line);
      while (!pending.isEmpty()) {
        release(pending.get(0).bus, false);
      }
    }

    private void line(String line, TextInput text) throws BadInputException {
      Matcher event = EVENT.matcher(line);
      if (!event.find()) {
        if (line.contains("[LOST ") || line.contains("EVENTS DROPPED")) {
          input.note("the kernel lost events; trace again with a larger buffer_size_kb");
        }
        return;
      }
      boolean isResult = event.group(1).equals("result");
      Matcher fields = (isResult ? RESULT : MESSAGE).matcher(line.substring(event.end()));
      if (!fields.matches()) {
        throw text.error("this I2C event is incomplete; copy the trace with its lines unbroken");
      }
      if (isResult) {
        release(event.group(2), !fields.group(1).isEmpty());
        return;
      }
      int address = Radix.digits(fields.group(1), 16);
      boolean read = event.group(1).equals("reply");
      List<Integer> values = values(fields.group(3), text);
      if (!read && I2c.isDisplay(address) && values.size() != Integer.parseInt(fields.group(2))) {
        throw input.error(
            text.line(),
            "the trace shows %d of this write's %s bytes, as the kernel prints at most 64; write"
                    .formatted(values.size(), fields.group(2))
                + " in shorter pieces, or capture the bus with a logic analyser");
      }
      if (address <= 0x7F) {
        long stampNs = stampNs(line.substring(0, event.start()));
        pending.add(new Message(text.line(), stampNs, event.group(2), address, read, values));
      }
      if (pending.size() > MAX_PENDING) {
        release(pending.get(0).bus, false);
      }
    }

    private void release(String bus, boolean failed) throws BadInputException {
      for (Message message : pending) {
        if (message.bus.equals(bus)) {
          send(message, failed);
        }
      }
      pending.removeIf(message -> message.bus.equals(bus));
    }

    private void send(Message message, boolean failed) throws BadInputException {
      sink.from(message.line, message.bus);
      sink.stamp(message.stampNs);
      sink.start(message.address, message.read);
      if (!failed) {
        for (int value : message.values) {
          sink.value(value);
        }
      } else if (I2c.isDisplay(message.address)) {
        input.note("writes to the display that have a negative i2c_result are left out");
      }
      sink.stop();
    }

    private static List<Integer> values(String payload, TextInput text) throws BadInputException {
      List<Integer> values = new ArrayList<>();
      if (payload.isEmpty()) {
        return values;
      }
      if (payload.length() > "00-".length() * I2cSink.MAX_MESSAGE) {
        throw text.error("the message has more than the limit of 65,535 bytes; trace it again");
      }
      for (String digits : payload.split("-", -1)) {
        if (digits.length() != 2) {
          throw text.error(Excerpt.quoted(digits) + " is not a byte in hex; copy the trace again");
        }
        values.add(Radix.digits(digits, 16));
      }
      return values;
    }

    /** The last column before the event. A trace without times has only the bus clock's. */
    private static long stampNs(String columns) {
      String last = columns.replace(':', ' ').strip();
      try {
        return Timestamps.parseNs(last.substring(last.lastIndexOf(' ') + 1));
      } catch (IllegalArgumentException e) {
        return 0;
      }
    }
  }
}
