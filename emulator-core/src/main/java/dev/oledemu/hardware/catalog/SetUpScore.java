package dev.oledemu.hardware.catalog;

import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;
import static dev.oledemu.hardware.spec.Register.DISPLAY_ON;

import dev.oledemu.hardware.spec.Action;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.ParsedCommand;
import dev.oledemu.hardware.spec.Purpose;
import dev.oledemu.hardware.spec.Quirk;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How much some command bytes look like a display's set-up. The rules, the pin finder and the
 * readers all ask this, and it knows commands only from the chips' tables.
 *
 * <p>Each different command of a set-up earns a point, and a power switch (display on or off, or
 * the charge pump) earns two more, since no set-up is without one. Nearly half of all bytes are
 * some command, so the opcodes that drivers send are also weighed against those that they do not.
 */
public final class SetUpScore {
  private static final int FOR_A_SWITCH = 2;

  /** A switch alone, or three settings. */
  private static final int START_OF_A_SET_UP = 3;

  /** A switch and two settings, or five settings. Pixels do not have that many by chance. */
  private static final int WHOLE_SET_UP = 5;

  /** A set-up has shown itself by then. Further on, pixels would add up to one. */
  private static final int OPENING_COMMANDS = 24;

  /** A set-up for a related chip has about one unknown opcode to this many of its settings. */
  private static final int SETTINGS_PER_UNKNOWN = 3;

  /** A running driver may do something else, such as set the contrast, once in so many runs. */
  private static final int RUNS_PER_OTHER = 4;

  private static final int USUAL = 2;
  private static final int ODD = -1;

  private final ChipSpec chip;
  private final BitSet opcodes = new BitSet();
  private final BitSet settings = new BitSet();
  private boolean switches;
  private int commands;
  private int unknown;
  private int odd;
  private int differentUsual;
  private int familiarity;
  private boolean isOpening = true;
  private int openingPoints;
  private int addressingRuns;
  private final int runCount;

  private SetUpScore(ChipSpec chip, List<List<Integer>> runs) {
    this.chip = chip;
    runCount = runs.size();
    for (List<Integer> run : runs) {
      // A lone byte is too often a wide opcode by chance.
      boolean addresses =
          (run.size() > 1 || chip.has(Quirk.PARAMETERS_AS_DATA)) && isAddressing(run);
      addressingRuns += addresses ? 1 : 0;
      for (ParsedCommand command : chip.parse(run)) {
        add(command, addresses);
      }
    }
  }

  /**
   * The score of some bytes on one chip. Where parameters go with D/C# high, the bytes may have
   * been gathered without them.
   */
  public static SetUpScore of(ChipSpec chip, List<Integer> bytes) {
    SetUpScore whole = new SetUpScore(chip, List.of(bytes));
    if (!chip.has(Quirk.PARAMETERS_AS_DATA)) {
      return whole;
    }
    SetUpScore bare = new SetUpScore(chip, bytes.stream().map(List::of).toList());
    return bare.familiarity > whole.familiarity ? bare : whole;
  }

  /** The score of one run of bytes on the chip to which they are most familiar. */
  public static SetUpScore of(List<Integer> bytes) {
    return ofRuns(List.of(bytes));
  }

  /**
   * The score of runs of commands with data between them. Each run starts with an opcode. Where
   * parameters go with D/C# high, each opcode that has any ends a run.
   */
  public static SetUpScore ofRuns(ChipSpec chip, List<List<Integer>> runs) {
    return new SetUpScore(chip, runs);
  }

  /** The same on the chip to which they are most familiar, or the commonest of several. */
  public static SetUpScore ofRuns(List<List<Integer>> runs) {
    return Collections.max(
        Panels.chips().stream().map(chip -> ofRuns(ChipSpec.of(chip), runs)).toList(),
        Comparator.comparingInt(SetUpScore::familiarity));
  }

  /** Whether a byte switches some chip's display off, as the first of nearly every set-up does. */
  public static boolean isUsualFirstByte(int value) {
    return Panels.chips().stream()
        .anyMatch(chip -> ChipSpec.of(chip).encode(DISPLAY_ON, 0).contains(value));
  }

  public ChipSpec chip() {
    return chip;
  }

  /** Whether the bytes are a set-up from their very start. Pixels do not pass this test. */
  public boolean opensWithSetUp() {
    return openingPoints >= WHOLE_SET_UP;
  }

  /** Whether they hold a switch and any other usual command, among whatever else. */
  public boolean mayHoldSetUp() {
    return switches && differentUsual > 1;
  }

  /** Whether they hold at least the start of a set-up. */
  public boolean startsSetUp() {
    return points() >= START_OF_A_SET_UP;
  }

  /** About 30 for a set-up, a few for an update's addressing, and below 0 for noise. */
  public int familiarity() {
    return familiarity;
  }

  /**
   * Whether the chip knows every command, and nearly each run only says where the data after it
   * goes, as those of a running driver do.
   */
  public boolean looksLikeUpdates() {
    return runCount > 0 && unknown == 0 && runCount - addressingRuns <= runCount / RUNS_PER_OTHER;
  }

  /** The share of the commands that drivers seldom or never send, from 0 to 1. */
  public double oddShare() {
    return (double) odd / Math.max(1, commands);
  }

  private int points() {
    return settings.cardinality() + (switches ? FOR_A_SWITCH : 0);
  }

  /** Whether a run has only commands that aim the data, and none of them twice. */
  private boolean isAddressing(List<Integer> run) {
    BitSet seen = new BitSet();
    for (ParsedCommand parsed : chip.parse(run)) {
      Command command = parsed.command();
      boolean isWhole =
          chip.has(Quirk.PARAMETERS_AS_DATA) ? parsed.bytes().size() == 1 : parsed.isComplete();
      if (command == null
          || !isWhole
          || seen.get(command.opcode())
          || !(parsed.purpose().isAddressing() || command.action() == Action.WRITE_RAM)) {
        return false;
      }
      seen.set(command.opcode());
    }
    return !seen.isEmpty();
  }

  /** In an update's addressing, a wide opcode may have any value. */
  private void add(ParsedCommand parsed, boolean inAddressing) {
    isOpening &=
        commands++ < OPENING_COMMANDS && unknown <= settings.cardinality() / SETTINGS_PER_UNKNOWN;
    unknown += parsed.command() == null ? 1 : 0;
    if (parsed.purpose() == Purpose.SET_UP) {
      settings.set(parsed.row().opcode());
      switches |= parsed.row().sets(DISPLAY_ON) || parsed.row().sets(CHARGE_PUMP);
    }
    openingPoints = isOpening ? points() : openingPoints;
    int opcode = parsed.opcode() & 0xFF;
    int worth = Math.max(worth(opcode, parsed.command()), inAddressing ? 0 : ODD);
    odd += worth == ODD ? 1 : 0;
    if (!opcodes.get(opcode)) {
      opcodes.set(opcode);
      familiarity += worth;
      differentUsual += worth == USUAL ? 1 : 0;
    }
  }

  /**
   * What an opcode adds to the familiarity. In a wide opcode drivers mostly send the value 0, and
   * pixels every other. The byte 00 says nothing, since blank pixels are full of it.
   */
  private static int worth(int opcode, @Nullable Command command) {
    if (command == null || (opcode & ~command.opcodeMask()) != command.opcode()) {
      return ODD;
    }
    if (opcode == 0) {
      return 0;
    }
    if (!command.hasWideOpcode()) {
      return USUAL;
    }
    return opcode == command.opcode() ? 1 : ODD;
  }
}
