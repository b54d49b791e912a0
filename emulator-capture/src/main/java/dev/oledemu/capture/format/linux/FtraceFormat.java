package dev.oledemu.capture.format.linux;

import dev.oledemu.capture.bytes.CopiedText;
import dev.oledemu.capture.bytes.I2cSink;
import dev.oledemu.capture.bytes.I2cSurvey;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.file.Format;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Recording;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.capture.file.Timestamps;
import dev.oledemu.capture.format.linux.Message.Origin;
import dev.oledemu.capture.format.saleae.Radix;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The Linux kernel's I2C and SMBus trace events, as the trace file, trace-cmd and perf print them.
 */
public final class FtraceFormat implements Format {
  private static final Pattern EVENT =
      Pattern.compile("(?:i2c:|smbus:)?(i2c|smbus)_(write|read|reply|result): +(i2c-\\d{1,9}) ");
  private static final String TARGET =
      "a=(?<address>\\p{XDigit}{1,3}) f=(?<flags>\\p{XDigit}{1,4})";
  private static final String BUFFER = " l=(?<length>\\d{1,5}) \\[(?<bytes>[-\\p{XDigit}]*+)]";
  private static final String CALL =
      TARGET + " c=(?<command>\\p{XDigit}{1,2}) (?<protocol>\\w{1,20})";
  private static final Pattern MESSAGE = Pattern.compile("#(?<index>\\d{1,5}) " + TARGET + BUFFER);
  private static final Pattern RESULT = Pattern.compile("n=(\\d{1,5}) ret=(-?\\d{1,5})");
  private static final Pattern SMBUS_READ = Pattern.compile(CALL);
  private static final Pattern SMBUS_DATA = Pattern.compile(CALL + BUFFER);
  private static final Pattern SMBUS_RESULT =
      Pattern.compile(CALL + " (?:wr|rd) res=(?<result>-?\\d{1,5})");

  private static final Pattern LOSS = Pattern.compile("\\[LOST |EVENTS DROPPED");
  private static final Pattern ENTRIES =
      Pattern.compile("entries-in-buffer/entries-written: (\\d++)/(\\d++)");
  private static final Pattern REMNANT = Pattern.compile("\\ba=03[cd] f=|(?:i2c|smbus)_write:");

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
    I2cSink.Feeder feeder = sink -> new Pass(input, sink).feed();
    return I2cSurvey.ofSevenBits(input, feeder).capture(feeder);
  }

  /** An event: where it is, and the text of its fields. */
  private record TraceLine(Origin origin, String name, String fields, TextInput text) {
    Matcher match(Pattern layout) throws BadInputException {
      Matcher matcher = layout.matcher(fields);
      if (!matcher.matches()) {
        throw text.error("this I2C event is incomplete; copy the trace with its lines unbroken");
      }
      return matcher;
    }

    Message message(Matcher target, int index, int length, List<Integer> values) {
      return new Message(
          origin,
          index,
          hex(target, "address"),
          hex(target, "flags"),
          name.equals("reply"),
          length,
          values);
    }

    List<Integer> bytes(Matcher buffer) throws BadInputException {
      String payload = buffer.group("bytes");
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
  }

  private static int hex(Matcher fields, String group) {
    return Radix.digits(fields.group(group), 16);
  }

  private static final class Pass {
    private final Input input;
    private final I2cSink sink;
    private final Map<String, PendingTransfer> adapters = new LinkedHashMap<>();

    Pass(Input input, I2cSink sink) {
      this.input = input;
      this.sink = sink;
    }

    void feed() throws IOException {
      input.forEachLine((line, text) -> line(CopiedText.plain(line), text));
      for (PendingTransfer transfer : adapters.values()) {
        transfer.releaseAll();
      }
    }

    private void line(String line, TextInput text) throws BadInputException {
      Matcher head = EVENT.matcher(line);
      if (!head.find()) {
        passOver(line, text);
        return;
      }
      long stampNs = stampNs(line.substring(0, head.start()));
      Origin origin =
          new Origin(text.line(), stampNs, head.group(3), head.group(1).equals("smbus"));
      TraceLine event =
          new TraceLine(origin, head.group(2), line.substring(head.end()).strip(), text);
      PendingTransfer transfer =
          adapters.computeIfAbsent(origin.adapter(), name -> new PendingTransfer(input, sink));
      input.requireFewBuses(text.line(), adapters.size());
      if (origin.smbus()) {
        smbus(event, transfer);
      } else if (event.name.equals("result")) {
        Matcher result = event.match(RESULT);
        transfer.release(Integer.parseInt(result.group(1)), Integer.parseInt(result.group(2)));
      } else if (!event.name.equals("read")) {
        Matcher fields = event.match(MESSAGE);
        int index = Integer.parseInt(fields.group("index"));
        int length = Integer.parseInt(fields.group("length"));
        transfer.add(event.message(fields, index, length, event.bytes(fields)));
      }
    }

    private void smbus(TraceLine event, PendingTransfer transfer) throws BadInputException {
      if (event.name.equals("result")) {
        if (event.match(SMBUS_RESULT).group("result").startsWith("-")) {
          transfer.release(1, -1);
        }
        transfer.startSmbusCall();
      } else if (event.name.equals("read")) {
        Matcher call = event.match(SMBUS_READ);
        transfer.startSmbusCall();
        if (Smbus.readSendsCommand(call.group("protocol"))) {
          transfer.add(event.message(call, 0, 1, List.of(hex(call, "command"))));
        }
      } else {
        smbusData(event, transfer);
      }
    }

    private void smbusData(TraceLine event, PendingTransfer transfer) throws BadInputException {
      Matcher call = event.match(SMBUS_DATA);
      String protocol = call.group("protocol");
      List<Integer> buffer = event.bytes(call);
      if (event.name.equals("reply")) {
        List<Integer> reply = Smbus.payload(protocol, buffer);
        transfer.add(event.message(call, 1, reply.size(), reply));
        return;
      }
      transfer.startSmbusCall();
      List<Integer> bytes =
          Smbus.written(
              protocol, hex(call, "address"), hex(call, "flags"), hex(call, "command"), buffer);
      if (bytes != null && buffer.size() == Integer.parseInt(call.group("length"))) {
        transfer.add(event.message(call, 0, bytes.size(), bytes));
      } else {
        sink.from(event.origin.line(), event.origin.adapter());
        sink.unreadable();
      }
    }

    private void passOver(String line, TextInput text) throws BadInputException {
      Matcher entries = ENTRIES.matcher(line);
      if (LOSS.matcher(line).find()
          || (entries.find() && !entries.group(1).equals(entries.group(2)))) {
        input.note("the kernel lost events; trace again with a larger buffer_size_kb");
        input.lose(text.line());
      } else if (line.isBlank() || line.startsWith("#")) {
        return;
      } else if (!REMNANT.matcher(line).find()) {
        input.skip(text.line());
      } else if (text.isUnterminated()) {
        input.noteCutOff(text.line());
      } else {
        input.lose(text.line());
      }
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
