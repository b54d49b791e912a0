package dev.oledemu.hardware.catalog;

import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;
import static dev.oledemu.hardware.spec.Register.DISPLAY_ON;

import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.ParsedCommand;
import dev.oledemu.hardware.spec.Purpose;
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

  private SetUpScore(ChipSpec chip, List<List<Integer>> runs) {
    this.chip = chip;
    for (List<Integer> run : runs) {
      for (ParsedCommand command : chip.parse(run)) {
        add(command);
      }
    }
  }

  /** The score of some bytes on one chip. */
  public static SetUpScore of(ChipSpec chip, List<Integer> bytes) {
    return ofRuns(chip, List.of(bytes));
  }

  /** Their score on the chip to which they are most familiar. */
  public static SetUpScore of(List<Integer> bytes) {
    return ofRuns(List.of(bytes));
  }

  /** The score of runs of commands with data between them. Each run starts with an opcode. */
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

  /** The share of the commands that drivers seldom or never send, from 0 to 1. */
  public double oddShare() {
    return (double) odd / Math.max(1, commands);
  }

  private int points() {
    return settings.cardinality() + (switches ? FOR_A_SWITCH : 0);
  }

  private void add(ParsedCommand parsed) {
    isOpening &=
        commands++ < OPENING_COMMANDS && unknown <= settings.cardinality() / SETTINGS_PER_UNKNOWN;
    unknown += parsed.command() == null ? 1 : 0;
    if (parsed.purpose() == Purpose.SET_UP) {
      settings.set(parsed.row().opcode());
      switches |= parsed.row().sets(DISPLAY_ON) || parsed.row().sets(CHARGE_PUMP);
    }
    openingPoints = isOpening ? points() : openingPoints;
    int opcode = parsed.opcode() & 0xFF;
    int worth = worth(opcode, parsed.command());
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
    if (!command.hasWideOpcode()) {
      return USUAL;
    }
    return opcode == command.opcode() ? Integer.signum(opcode) : ODD;
  }
}
