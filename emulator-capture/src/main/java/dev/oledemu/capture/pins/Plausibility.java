package dev.oledemu.capture.pins;

import java.util.BitSet;

/** Judges whether words look like what a driver sends to one of these displays. */
final class Plausibility extends Words {
  private static final int JUDGED_COMMANDS = 64;

  /** So many equal commands in a row are a picture that was taken for commands. */
  private static final int PICTURE_RUN = 16;

  private final BitSet seen = new BitSet(256);
  private final BitSet seenData = new BitSet(256);
  private int points;
  private int commands;
  private int opcodes;
  private int oddOpcodes;
  private int dataWords;
  private int switches;
  private int run;
  private int parametersLeft;
  private boolean hasPictureAsCommands;
  private boolean lastWasData;
  private int lastValue;

  @Override
  void word(boolean data, int value) {
    switches += data != lastWasData ? 1 : 0;
    run = !data && !lastWasData && value == lastValue ? run + 1 : 1;
    hasPictureAsCommands |= run >= PICTURE_RUN;
    lastWasData = data;
    lastValue = value;
    if (data) {
      dataWords++;
      parametersLeft = 0;
      seenData.set(value);
    } else {
      commands++;
      judge(value);
    }
  }

  private void judge(int command) {
    if (parametersLeft > 0) {
      parametersLeft--;
      return;
    }
    parametersLeft = parameters(command);
    opcodes++;
    oddOpcodes += worth(command) < 0 ? 1 : 0;
    points += seen.get(command) || commands > JUDGED_COMMANDS ? 0 : worth(command);
    seen.set(command);
  }

  /** About 20 for a set-up sequence, a few for a frame's addressing, below 0 for noise. */
  int points() {
    return hasPictureAsCommands ? Math.min(points, 16) - 12 : points;
  }

  /** From 1 if drivers commonly send all the opcodes, to 0 if half of them are odd. */
  double familiarity() {
    return Math.max(0, 1 - 2.0 * oddOpcodes / Math.max(1, opcodes));
  }

  boolean hasPictureAsCommands() {
    return hasPictureAsCommands;
  }

  int commands() {
    return commands;
  }

  int dataWords() {
    return dataWords;
  }

  /** Whether varied data comes in long runs, as it does when the D/C# bit is the right one. */
  boolean hasLongDataRuns() {
    return seenData.cardinality() >= 8 && switches * 16 <= dataWords && dataWords > 4 * commands;
  }

  /** The parameters that an opcode has on every chip that knows it. */
  private static int parameters(int command) {
    return switch (command) {
      case 0x20, 0x23, 0x26, 0x81, 0x82, 0x83, 0x87, 0x8A, 0x8B, 0x8C, 0x8D, 0xA8, 0xAD -> 1;
      case 0xBB, 0xBE, 0xD3, 0xD5, 0xD9, 0xDA, 0xDB -> 1;
      case 0x15, 0x21, 0x22, 0x75 -> 2;
      case 0x25 -> 4;
      default -> 0;
    };
  }

  /** The opcodes that drivers commonly send are a fifth of all bytes. */
  private static int worth(int command) {
    return switch (command) {
      case 0x00 -> 0;
      // A picture that is read out of step is also full of these.
      case 0x10, 0x20, 0x40, 0xC0 -> 1;
      case 0x15, 0x21, 0x22, 0x23, 0x25, 0x26, 0x27, 0x29, 0x2E, 0x2F, 0x75 -> 2;
      case 0x81, 0x82, 0x83, 0x87, 0x8A, 0x8B, 0x8C, 0x8D, 0xA0, 0xA1, 0xA2, 0xA4, 0xA6, 0xA7 -> 2;
      case 0xA8, 0xAD, 0xAE, 0xAF, 0xB0, 0xB1, 0xB2, 0xB3, 0xB4, 0xB5, 0xB6, 0xB7, 0xBB, 0xBE -> 2;
      case 0xC8, 0xD3, 0xD5, 0xD9, 0xDA, 0xDB -> 2;
      default -> -1;
    };
  }
}
