package dev.oledemu.capture.format.paste;

import dev.oledemu.capture.bytes.ByteKind;
import dev.oledemu.capture.bytes.ByteSink;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.capture.format.paste.HexLine.Field;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lines of bytes, as a person types them or firmware prints them to a serial monitor. */
final class HexLines {
  /** A line is held as tokens, which take many times its size. */
  private static final int MAX_LINE = 1_000_000;

  private static final int LONGEST_REMEMBERED = 80;
  private static final int MOST_REMEMBERED = 2048;
  private static final int NO_ADDRESS = -1;

  /** What a line of bytes may carry on from the lines above it. */
  private enum Above {
    NOTHING,
    TRANSFER,
    READ,
    COMMAND_HEADING,
    DATA_HEADING
  }

  private final Input input;
  private final ByteSink sink;
  private final PrintStyle style;
  private final Notation notation;
  private final boolean hasAddressLines;
  private final boolean hasCommands;
  private final boolean callsTransfersData;
  private final boolean hasTransferLines;
  private final boolean marksEveryLine;

  /** A print of a byte a line has few different lines, and millions of them. */
  private final Map<String, HexLine> parsed = new HashMap<>();

  private Above above = Above.NOTHING;
  private int waitingAddress = NO_ADDRESS;
  private long lastStampNs;
  private boolean prefixed;
  private boolean mayBeDecimal;
  private boolean hasPlayed;
  private long emptyLabelLine;
  private long firstLostLine;
  private String firstLoss = "";

  HexLines(Input input, PrintStyle style, ByteKind forced, ByteSink sink) {
    this.input = input;
    this.sink = sink;
    this.style = style;
    notation = style.notation();
    hasAddressLines = style.hasAddressLines();
    hasCommands = style.hasCommands();
    callsTransfersData = style.callsTransfersData();
    hasTransferLines = style.hasTransferLines();
    marksEveryLine = forced == ByteKind.AUTO && style.marksEveryLine();
  }

  void feed() throws IOException {
    sink.block(1);
    try (TextInput text = input.text()) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        if (line.length() > MAX_LINE) {
          throw text.error(
              "the line is longer than the limit of 1 million characters; break it up");
        }
        take(MonitorLine.of(line), text.line());
      }
    }
    loseEmptyLabel();
    if (firstLostLine > 0 && !hasPlayed) {
      throw input.error(firstLostLine, firstLoss + "; a comment starts with #");
    }
    if (firstLostLine > 0) {
      input.note("line " + firstLostLine + " is left out: " + firstLoss);
    }
    if (!style.speaker().isEmpty()) {
      input.note("taking the lines with " + Excerpt.quoted(style.speaker()) + " as the display's");
    }
    if (notation.radix() != 16) {
      input.note("reading the numbers in base " + notation.radix() + ", going by their digits");
    }
  }

  private void take(MonitorLine text, long place) throws BadInputException {
    HexLine line = parse(text.text(), place);
    if (line.tokens().isEmpty()) {
      return;
    }
    if (line.stray() != null || !style.isOurs(line) || line.fields().isEmpty()) {
      passOver(line, place);
      return;
    }
    String fault = fault(line);
    if (fault != null) {
      lose(place, fault);
    } else if (line.hasBytes()) {
      sink.place(place);
      if (text.timeOfDayNs() >= 0) {
        lastStampNs = text.stampAfter(lastStampNs);
        sink.stamp(lastStampNs);
      }
      play(line, place);
    } else {
      heading(line, place);
    }
  }

  private HexLine parse(String text, long place) throws BadInputException {
    HexLine line = parsed.get(text);
    if (line == null) {
      line = style.parse(PastedToken.split(text));
      String expression = style.expressions().firstIn(text, line.hasBytes() && style.isOurs(line));
      if (expression != null) {
        throw input.error(
            place,
            Excerpt.quoted(expression)
                + " is code, not a byte; write its value as one number, or run the program with 'oledemu run'");
      }
      if (text.length() <= LONGEST_REMEMBERED && parsed.size() < MOST_REMEMBERED) {
        parsed.put(text, line);
      }
    }
    return line;
  }

  private void passOver(HexLine line, long place) {
    PastedToken stray = line.stray();
    if (line.isRead()) {
      above = hasAddressLines ? Above.READ : above;
      waitingAddress = NO_ADDRESS;
      input.skip(place);
    } else if (line.mayHoldBytes()) {
      PastedToken culprit = stray != null ? stray : line.tokens().get(0);
      lose(place, Excerpt.quoted(culprit.text()) + " is not a byte in hex, or a known label");
    } else {
      input.skip(place);
      // Unknown words may be a heading, or what is left of an address.
      above = line.speaker().isEmpty() && stray == null ? above : Above.NOTHING;
    }
  }

  private void lose(long place, String why) {
    if (firstLostLine == 0) {
      firstLostLine = place;
      firstLoss = why;
    }
    input.lose(place);
    // It may have been the address of the next bytes.
    above = above == Above.TRANSFER ? Above.NOTHING : above;
    waitingAddress = NO_ADDRESS;
  }

  private @Nullable String fault(HexLine line) {
    for (Field field : line.fields()) {
      if (field.label() == Label.ADDRESS && notation.address(field.numbers().get(0)) < 0) {
        return Excerpt.quoted(field.numbers().get(0).text()) + " is not an I2C address";
      }
    }
    List<PastedToken> payload = line.payload();
    String fault =
        payload.stream().map(notation::fault).filter(Objects::nonNull).findFirst().orElse(null);
    if (fault != null || payload.isEmpty()) {
      return fault;
    }
    long count = payload.stream().flatMapToInt(notation::bytes).count();
    if (count < line.length() && above != Above.TRANSFER) {
      return "it has " + count + " of its " + line.length() + " bytes";
    }
    return lacksItsStart(line) ? "it lacks the label or address that the other lines have" : null;
  }

  private boolean lacksItsStart(HexLine line) {
    if (above != Above.NOTHING
        || waitingAddress != NO_ADDRESS
        || line.has(Label.ADDRESS)
        || line.has(Label.CONTROL)
        || (hasCommands && line.hasKind())) {
      return false;
    }
    return hasAddressLines || (marksEveryLine && !line.hasKind() && !line.opensTransfer());
  }

  /** A line with labels and no bytes speaks for the lines below it. */
  private void heading(HexLine line, long place) {
    if (line.has(Label.ADDRESS) ? !hasAddressLines : !line.isHeading() || hasTransferLines) {
      input.skip(place);
      return;
    }
    loseEmptyLabel();
    emptyLabelLine = line.hasKind() && line.tokens().size() == 1 ? place : 0;
    for (Field field : line.fields()) {
      if (field.label() == Label.ADDRESS) {
        address(field);
      } else if (hasCommands || !hasAddressLines) {
        above = field.label() == Label.COMMAND ? Above.COMMAND_HEADING : Above.DATA_HEADING;
      }
    }
  }

  /** A lone label that turns out to head nothing has lost its bytes. */
  private void loseEmptyLabel() {
    if (emptyLabelLine > 0) {
      lose(emptyLabelLine, "its label has no bytes");
      emptyLabelLine = 0;
    }
  }

  private void play(HexLine line, long place) throws BadInputException {
    if (line.hasKind()) {
      loseEmptyLabel();
    }
    emptyLabelLine = 0;
    for (Field field : line.fields()) {
      if (field.label() == Label.ADDRESS) {
        address(field);
      } else if (above == Above.READ) {
        input.skip(place);
      } else {
        start(field.label());
        bytes(field.numbers(), place);
      }
    }
    // A line that is a whole transfer is not carried on.
    boolean opens = line.has(Label.ADDRESS) || line.has(Label.CONTROL);
    above = opens && line.payload().size() > 1 ? Above.NOTHING : above;
  }

  private void address(Field field) {
    int address = notation.address(field.numbers().get(0));
    boolean isRead = I2c.isShiftedDisplay(address - 1);
    above = isRead ? Above.READ : Above.NOTHING;
    waitingAddress = isRead ? NO_ADDRESS : address;
  }

  private void start(Label label) throws BadInputException {
    ByteKind kind = kindOf(label);
    if (waitingAddress != NO_ADDRESS) {
      sink.line(ByteKind.I2C);
      sink.value(waitingAddress);
      waitingAddress = NO_ADDRESS;
      if (kind != ByteKind.AUTO) {
        sink.value(I2c.streamOf(kind == ByteKind.DATA));
      }
      above = kind == ByteKind.AUTO ? Above.TRANSFER : Above.NOTHING;
    } else if (label == Label.CONTROL) {
      sink.line(ByteKind.CONTROL);
      above = Above.TRANSFER;
    } else if (above != Above.TRANSFER || label == Label.COMMAND) {
      sink.line(kind);
      above = label == Label.NONE ? above : Above.NOTHING;
    }
  }

  private ByteKind kindOf(Label label) {
    boolean isBare = label == Label.NONE;
    if (label == Label.COMMAND || (isBare && above == Above.COMMAND_HEADING)) {
      return ByteKind.COMMANDS;
    }
    boolean isData = label == Label.DATA || (isBare && above == Above.DATA_HEADING);
    boolean isTransfer = callsTransfersData || (waitingAddress != NO_ADDRESS && !hasCommands);
    return isData && !isTransfer ? ByteKind.DATA : ByteKind.AUTO;
  }

  private void bytes(List<PastedToken> numbers, long place) throws BadInputException {
    for (PastedToken number : numbers) {
      prefixed |= number.isPrefixed();
      mayBeDecimal |= number.decimal() > 9 && notation.radix() == 16;
      if (prefixed && mayBeDecimal && !notation.hasBareHex()) {
        throw input.error(
            place, "numbers with and without 0x are mixed, so some may be decimal; add 0x");
      }
      for (int value : notation.bytes(number).toArray()) {
        sink.value(value);
      }
      hasPlayed = true;
    }
  }
}
