package dev.oledemu.capture.pins;

import dev.oledemu.capture.bytes.CommandRuns;
import dev.oledemu.hardware.catalog.Panels;
import dev.oledemu.hardware.catalog.SetUpScore;
import dev.oledemu.hardware.spec.ChipSpec;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Judges whether words look like what a driver sends to one of these displays. */
final class Plausibility extends WordReceiver {
  /** The length of a set-up. Further on, any signal would have collected every usual opcode. */
  private static final int SCORED_COMMANDS = 64;

  /** Enough to take in the addressing of many updates. */
  private static final int KEPT_COMMANDS = 1024;

  /** So many equal commands in a row are a picture that was taken for commands. */
  private static final int PICTURE_RUN = 16;

  /** Such a picture leaves a set-up this many points, which is too few to be sure by. */
  private static final int POINTS_WITH_PICTURE = 4;

  // Pixels have at least this many different values, and come in runs of this length on average.
  private static final int FEWEST_DATA_VALUES = 8;
  private static final int SHORTEST_DATA_RUN = 32;

  /** They also outnumber the commands by more than this. */
  private static final int DATA_PER_COMMAND = 4;

  /**
   * Fewer different bytes than this pass for addressing by chance, as on a line that hardly moves.
   */
  private static final int FEWEST_ADDRESSING_VALUES = 3;

  /** A window is two commands with two parameters each. */
  private static final int LONGEST_ADDRESSING = 6;

  private final CommandRuns scored = new CommandRuns(SCORED_COMMANDS);
  private final CommandRuns kept = new CommandRuns(KEPT_COMMANDS);

  private final BitSet seenData = new BitSet(256);
  private final BitSet seenCommands = new BitSet(256);
  private @Nullable SetUpScore score;
  private @Nullable Boolean onlyUpdates;
  private boolean startsWithData;
  private int commands;
  private int dataWords;
  private int switches;
  private int repeats;
  private boolean hasPictureAsCommands;
  private boolean lastWasData;
  private int lastValue;

  @Override
  void word(boolean data, int value) {
    switches += data != lastWasData ? 1 : 0;
    repeats = !data && !lastWasData && value == lastValue ? repeats + 1 : 1;
    hasPictureAsCommands |= repeats >= PICTURE_RUN;
    onlyUpdates = null;
    scored.add(data, value);
    kept.add(data, value);
    if (data) {
      startsWithData |= commands == 0;
      dataWords++;
      seenData.set(value);
    } else if (commands++ < KEPT_COMMANDS) {
      seenCommands.set(value);
      score = null;
    }
    lastWasData = data;
    lastValue = value;
  }

  /** About 30 for a set-up, a few for a frame's addressing, below 0 for noise. */
  int points() {
    int points = score().familiarity();
    return hasPictureAsCommands
        ? Math.min(points - SpiGuesses.SETUP_POINTS, POINTS_WITH_PICTURE)
        : points;
  }

  /** From 1 if drivers commonly send all the opcodes, to 0 if half of them are odd. */
  double familiarity() {
    return isOnlyUpdates()
        ? 1
        : Math.max(0, 1 - 2 * SetUpScore.ofRuns(score().chip(), kept.runs()).oddShare());
  }

  /**
   * Whether on some chip the commands do little but aim the data that follows them, as in a capture
   * that starts in mid-run. A run at either end may be cut, and is left out.
   */
  boolean isOnlyUpdates() {
    if (onlyUpdates == null) {
      List<List<Integer>> runs = kept.runs();
      boolean mayBeCut =
          !startsWithData && !runs.isEmpty() && runs.get(0).size() < LONGEST_ADDRESSING;
      int first = mayBeCut ? 1 : 0;
      int end = runs.size() - (lastWasData && commands <= KEPT_COMMANDS ? 0 : 1);
      List<List<Integer>> whole = first < end ? runs.subList(first, end) : List.of();
      onlyUpdates =
          dataWords > commands
              && !hasPictureAsCommands
              && whole.stream().flatMap(List::stream).distinct().count() >= FEWEST_ADDRESSING_VALUES
              && Panels.chips().stream()
                  .anyMatch(chip -> SetUpScore.ofRuns(ChipSpec.of(chip), whole).looksLikeUpdates());
    }
    return onlyUpdates;
  }

  boolean hasPictureAsCommands() {
    return hasPictureAsCommands;
  }

  /**
   * Whether some command is unknown to the chip that they suit best, and they are not just updates.
   */
  boolean hasUnknownCommand() {
    for (List<Integer> run : kept.runs()) {
      for (var parsed : score().chip().parse(run)) {
        if (parsed.command() == null) {
          return !isOnlyUpdates();
        }
      }
    }
    return false;
  }

  /** Whether there are commands, and a driver could have meant them all. */
  boolean makesSense() {
    return commands > 0 && !hasPictureAsCommands && !hasUnknownCommand();
  }

  /** Whether the commands repeat as pixels do, or outnumber both a set-up and the data. */
  boolean mayBePixelsAsCommands() {
    return hasPictureAsCommands || commands > Math.max(SCORED_COMMANDS, dataWords);
  }

  /** How many different values the command bytes have. */
  int differentCommands() {
    return seenCommands.cardinality();
  }

  int commands() {
    return commands;
  }

  int dataWords() {
    return dataWords;
  }

  /** Whether varied data comes in long runs, as it does when the D/C# bit is the right one. */
  boolean hasLongDataRuns() {
    return seenData.cardinality() >= FEWEST_DATA_VALUES
        && (long) switches * SHORTEST_DATA_RUN <= 2L * dataWords
        && dataWords > DATA_PER_COMMAND * commands;
  }

  private SetUpScore score() {
    if (score == null) {
      score = SetUpScore.ofRuns(scored.runs());
    }
    return score;
  }
}
