package dev.oledemu.capture.bytes;

import dev.oledemu.capture.file.Recording;
import dev.oledemu.i2c.I2c;
import dev.oledemu.log.LogHeader;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Decides what bare bytes are, block by block, and says so.
 *
 * <ol>
 *   <li>Lines that all open with a display's address and a control byte are I2C transfers.
 *   <li>A block the size of a frame buffer is picture data.
 *   <li>Any other block is commands.
 * </ol>
 */
public final class ByteSurvey implements ByteSink {
  private static final int MAX_BLOCKS = 10_000;
  private static final int MAX_NOTES = 8;
  private static final Map<Long, String> FRAMES =
      Map.ofEntries(
          Map.entry(96L * 16 / 8, "96x16"),
          Map.entry(64L * 32 / 8, "64x32"),
          Map.entry(72L * 40 / 8, "72x40"),
          Map.entry(64L * 48 / 8, "64x48"),
          Map.entry(120L * 32 / 8, "120x32"),
          Map.entry(128L * 32 / 8, "128x32"),
          Map.entry(128L * 64 / 8, "128x64"),
          Map.entry(132L * 64 / 8, "132x64"),
          Map.entry(96L * 64, "96x64 in 256 colours (--chip ssd1331)"),
          Map.entry(96L * 64 * 2, "96x64 in 65,536 colours (--chip ssd1331)"));

  private final Input input;
  private final List<Block> blocks = new ArrayList<>();
  private Block block = new Block(0);
  private boolean labelledLines;
  private boolean inLabelledLine;
  private long lineLength;
  private int lineStart;

  private static final class Block {
    final long place;
    long size;
    long lines;
    long transfers;

    Block(long place) {
      this.place = place;
    }
  }

  private ByteSurvey(Input input) {
    this.input = input;
  }

  public static boolean isFrameSize(long bytes) {
    return FRAMES.containsKey(bytes);
  }

  /** Surveys a file of the family {@code hex} or {@code binary}, and makes a capture of it. */
  public static Recording capture(Input input, String family, Reading forced, Teller teller)
      throws IOException {
    ByteSurvey survey = new ByteSurvey(input);
    teller.tell(survey);
    List<Reading> readings = survey.readings(family, forced);
    Bus bus = Objects.requireNonNullElse(input.options().bus(), Bus.SPI4);
    if (readings.contains(Reading.I2C)) {
      input.requireBus(Bus.I2C);
      bus = Bus.I2C;
    }
    LogHeader header = LogHeader.of(bus);
    return new DecodedRecording(
        header,
        family.equals("binary") ? "byte" : "line",
        false,
        traffic -> {
          BytePlayer player = new BytePlayer(input, header.bus(), readings, traffic);
          teller.tell(player);
          player.endTransfer();
        });
  }

  @Override
  public void block(long place) throws BadInputException {
    if (blocks.size() == MAX_BLOCKS) {
      throw input.error(place, "more than the limit of 10,000 arrays; keep those for the display");
    }
    block = new Block(place);
    blocks.add(block);
    line(Reading.AUTO);
  }

  @Override
  public void line(Reading label) {
    inLabelledLine = label != Reading.AUTO;
    labelledLines |= inLabelledLine;
    lineLength = 0;
  }

  @Override
  public void value(int value) {
    if (inLabelledLine) {
      return;
    }
    block.size++;
    lineLength++;
    if (lineLength == 1) {
      block.lines++;
      lineStart = value;
    } else if (lineLength == 2 && opensTransfer(lineStart, value)) {
      block.transfers++;
    }
  }

  public static boolean opensTransfer(int address, int control) {
    return (I2c.isDisplay(address) || I2c.isShiftedDisplay(address)) && I2c.isControlByte(control);
  }

  private List<Reading> readings(String family, Reading forced) throws BadInputException {
    if (labelledLines) {
      input.note("reading lines labelled as commands or data by their labels");
    } else if (blocks.stream().allMatch(each -> each.size == 0)) {
      throw input.error("it has no bytes; paste hex bytes, a hex dump or a C array");
    }
    List<Reading> readings = new ArrayList<>();
    for (Block each : blocks) {
      Reading reading = forced == Reading.AUTO ? decide(each, family) : forced;
      readings.add(reading);
      if (forced == Reading.AUTO && each.size > 0 && readings.size() <= MAX_NOTES) {
        input.note(explanation(each, reading, family));
      }
    }
    if (forced == Reading.AUTO && blocks.size() > MAX_NOTES) {
      input.note("further arrays are read by the same rules: " + (blocks.size() - MAX_NOTES));
    }
    return readings;
  }

  private Reading decide(Block each, String family) throws BadInputException {
    if (labelledLines && each.size > 0 && each.transfers < each.lines) {
      throw input.error(
          "only some lines are labelled cmd or data; say what the others are with "
              + choices(family));
    }
    boolean allTransfers = each.lines > 0 && each.transfers == each.lines;
    // A picture may well open with 3C 00, but not in every line.
    if (isFrameSize(each.size) && !(allTransfers && each.lines > 1)) {
      return Reading.DATA;
    }
    if (allTransfers) {
      return Reading.I2C;
    }
    if (each.transfers > 0) {
      throw input.error(
          "%d of %d lines open like an I2C write to the display; put each transfer on one line, or"
                  .formatted(each.transfers, each.lines)
              + " choose with "
              + choices(family));
    }
    return Reading.COMMANDS;
  }

  private String explanation(Block each, Reading reading, String family) {
    String bytes = each.size + " bytes" + (blocks.size() > 1 ? " from line " + each.place : "");
    String why =
        switch (reading) {
          case I2C -> "I2C, since an address and a control byte come first";
          case DATA -> "picture data in the chip's order, the size of " + FRAMES.get(each.size);
          default -> "commands, since they have no D/C# and are not the size of a frame";
        };
    return "reading " + bytes + " as " + why + "; or choose with " + choices(family);
  }

  public static String choices(String family) {
    return "--input-format %s, %s or %s"
        .formatted(
            Reading.COMMANDS.formatId(family),
            Reading.DATA.formatId(family),
            Reading.I2C.formatId(family));
  }
}
