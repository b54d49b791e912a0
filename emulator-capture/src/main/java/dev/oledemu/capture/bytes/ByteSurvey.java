package dev.oledemu.capture.bytes;

import dev.oledemu.capture.file.Recording;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.log.LogHeader;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what bare bytes are, block by block, and says so.
 *
 * <ol>
 *   <li>Lines that all open with a display's address and a control byte are I2C transfers.
 *   <li>So are lines that all open with a control byte, and transfers joined on one line.
 *   <li>A block the size of a frame buffer is picture data.
 *   <li>Any other block is commands. Their parameters get the level of D/C# that the chip wants.
 * </ol>
 */
public final class ByteSurvey implements ByteSink {
  private static final int MAX_BLOCKS = 10_000;
  private static final int MAX_NOTES = 8;

  private final Input input;
  private final List<ByteBlock> blocks = new ArrayList<>();
  private final CommandRuns labelledCommands = new CommandRuns();
  private ByteBlock block = new ByteBlock(0);
  private boolean labelledLines;
  private boolean labelledI2c;
  private ByteKind label = ByteKind.AUTO;
  private boolean atLineStart;

  /**
   * How to play a block.
   *
   * @param split whether transfers are found in the bytes, rather than by their lines
   */
  record Plan(ByteKind reading, boolean split) {}

  private ByteSurvey(Input input) {
    this.input = input;
  }

  /** Surveys a file of the family {@code hex} or {@code binary}, and makes a capture of it. */
  public static Recording capture(Input input, String family, ByteKind forced, Feeder feeder)
      throws IOException {
    ByteSurvey survey = new ByteSurvey(input);
    feeder.feed(survey);
    List<Plan> plans = survey.plans(family, forced);
    Bus bus = Objects.requireNonNullElse(input.options().bus(), Bus.SPI4);
    if (survey.labelledI2c || plans.stream().anyMatch(plan -> plan.reading.isI2c())) {
      input.requireBus(Bus.I2C);
      bus = Bus.I2C;
    }
    LogHeader header = LogHeader.of(bus);
    ChipSpec gated = bus == Bus.I2C ? null : survey.chipWithParametersAsData(plans);
    // With nothing to tell commands from data, the bytes are a set-up alone or a picture alone.
    boolean isExcerpt =
        !survey.labelledLines && plans.stream().noneMatch(plan -> plan.reading.isI2c());
    return new DecodedRecording(
        header,
        family.equals("binary") ? "byte" : "line",
        false,
        isExcerpt,
        traffic -> {
          BytePlayer player = new BytePlayer(input, header.bus(), plans, gated, traffic);
          feeder.feed(player);
          player.endBlock();
        });
  }

  @Override
  public void block(long place) throws BadInputException {
    if (blocks.size() == MAX_BLOCKS) {
      throw input.error(place, "more than the limit of 10,000 arrays; keep those for the display");
    }
    block = new ByteBlock(place);
    blocks.add(block);
    line(ByteKind.AUTO);
  }

  @Override
  public void line(ByteKind label) {
    this.label = label;
    atLineStart = true;
  }

  @Override
  public void value(int value) throws BadInputException {
    labelledLines |= label != ByteKind.AUTO;
    labelledI2c |= label.isI2c();
    if (label == ByteKind.AUTO) {
      block.value(value, atLineStart);
      atLineStart = false;
    } else if (!label.isI2c()) {
      labelledCommands.add(label == ByteKind.DATA, value);
    }
  }

  public static boolean opensTransfer(int address, int control) {
    return (I2c.isDisplay(address) || I2c.isShiftedDisplay(address)) && I2c.isControlByte(control);
  }

  private @Nullable ChipSpec chipWithParametersAsData(List<Plan> plans) {
    List<List<Integer>> commands =
        IntStream.range(0, blocks.size())
            .filter(i -> plans.get(i).reading == ByteKind.COMMANDS && blocks.get(i).size() > 0)
            .mapToObj(i -> blocks.get(i).head())
            .toList();
    ChipSpec chip =
        commands.isEmpty()
            ? null
            : BareCommands.chipWithParametersAsData(input.options().chip(), commands);
    if (chip != null) {
      input.note(
          "the "
              + chip.chip()
              + " takes parameters with D/C# high, and pixels after Write RAM, so they are taken"
              + " to be sent that way; label each line cmd or data to say otherwise");
    }
    return chip;
  }

  private List<Plan> plans(String family, ByteKind forced) throws BadInputException {
    if (labelledLines) {
      input.note(
          labelledI2c
              ? "reading the bytes after each address or control byte as one I2C transfer"
              : "reading lines labelled as commands or data by their labels");
      BareCommands.doubtLowParameters(input, labelledCommands.runs(), "label them as data");
    } else if (blocks.stream().allMatch(each -> each.size() == 0)) {
      throw input.error("it has no bytes; paste hex bytes, a hex dump or a C array");
    }
    List<Plan> plans = new ArrayList<>();
    for (ByteBlock each : blocks) {
      each.finish();
      Plan plan = forced == ByteKind.AUTO ? decide(each, family) : new Plan(forced, false);
      plans.add(plan);
      if (forced == ByteKind.AUTO && each.size() > 0 && plans.size() <= MAX_NOTES) {
        input.note(explanation(each, plan, family));
      }
    }
    if (forced == ByteKind.AUTO && blocks.size() > MAX_NOTES) {
      input.note("further arrays are read by the same rules: " + (blocks.size() - MAX_NOTES));
    }
    return plans;
  }

  private Plan decide(ByteBlock each, String family) throws BadInputException {
    if (labelledLines && each.size() > 0 && !each.isAllAddressed()) {
      throw input.error(
          "only some lines are labelled cmd or data; say what the others are with "
              + choices(family));
    }
    if (each.isFrame()) {
      refuseIfChipIsUnknown(each);
      return new Plan(ByteKind.DATA, false);
    }
    if (each.isJoined() && each.hasDoubtfulBreaks()) {
      throw unclear("I2C transfers are joined, and other bytes look like the start of one", family);
    }
    if (each.isJoined() || each.isAllAddressed()) {
      return new Plan(ByteKind.I2C, each.isJoined());
    }
    if (each.isAllControlled()) {
      return new Plan(ByteKind.CONTROL, false);
    }
    if (BareCommands.hasCounts(each.head())) {
      throw input.error(
          "each command is followed by the count of its parameters, which is not sent; take the"
              + " counts and any delays out, or run the program with 'oledemu run'");
    }
    refuseIfPartlyI2c(each, family);
    return new Plan(ByteKind.COMMANDS, false);
  }

  /** With no commands to tell the chip by, a picture would be played on one that is too small. */
  private void refuseIfChipIsUnknown(ByteBlock frame) throws BadInputException {
    if (input.options().chip() == null
        && FrameSizes.needsLargeChip(frame.size())
        && blocks.stream().allMatch(each -> each.size() == 0 || each.isFrame())) {
      throw input.error(
          frame.size()
              + " bytes are the size of a picture, but nothing shows which chip it is for; add "
              + FrameSizes.panelOptions(frame.size()));
    }
  }

  private void refuseIfPartlyI2c(ByteBlock each, String family) throws BadInputException {
    String share = "%d of " + each.lines() + " lines open ";
    if (each.addressedLines() > 0) {
      throw unclear(
          share.formatted(each.addressedLines()) + "like an I2C write to the display", family);
    }
    if (each.isMostlyControlled()) {
      throw unclear(share.formatted(each.controlledLines()) + "with an I2C control byte", family);
    }
    if (each.hasPairs()) {
      throw unclear("every other byte at the start looks like an I2C control byte", family);
    }
  }

  private BadInputException unclear(String why, String family) {
    return input.error(why + "; put each transfer on one line, or choose with " + choices(family));
  }

  private String explanation(ByteBlock each, Plan plan, String family) {
    String bytes = each.size() + " bytes" + (blocks.size() > 1 ? " from line " + each.place() : "");
    String why =
        switch (plan.reading) {
          case I2C ->
              plan.split
                  ? each.joinedTransfers()
                      + " I2C transfers, split at each address and control byte"
                  : "I2C, since an address and a control byte come first";
          case CONTROL -> "I2C with no address, since a control byte comes first";
          case DATA ->
              "picture data in the chip's order, the size of "
                  + FrameSizes.describe(each.size(), input.options().chip());
          default -> "commands, since they have no D/C# and are not the size of a frame";
        };
    return "reading " + bytes + " as " + why + "; or choose with " + choices(family);
  }

  public static String choices(String family) {
    return "--input-format %s, %s, %s or %s"
        .formatted(
            ByteKind.COMMANDS.formatId(family),
            ByteKind.DATA.formatId(family),
            ByteKind.I2C.formatId(family),
            ByteKind.CONTROL.formatId(family));
  }
}
