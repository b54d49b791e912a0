package dev.oledemu.capture.bytes;

import dev.oledemu.hardware.catalog.Panels;
import dev.oledemu.hardware.catalog.SetUpScore;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Quirk;
import dev.oledemu.model.Chip;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the chips' tables say of command bytes that come with no D/C#. */
public final class BareCommands {
  /** So many commands with parameters do not each have the right count by chance. */
  private static final int FEWEST_COUNTED = 3;

  /** CircuitPython sets this bit of a count if a delay follows the parameters. */
  private static final int DELAY_FOLLOWS = 0x80;

  private BareCommands() {}

  /**
   * The chip that some blocks of commands are for, if it takes parameters with D/C# high. Unless it
   * is named, the blocks must open with its set-up.
   */
  static @Nullable ChipSpec chipWithParametersAsData(
      @Nullable Chip named, List<List<Integer>> blocks) {
    SetUpScore score = SetUpScore.ofRuns(blocks);
    ChipSpec chip = named != null ? ChipSpec.of(named) : score.chip();
    boolean isKnown = named != null || score.opensWithSetUp();
    return isKnown && chip.has(Quirk.PARAMETERS_AS_DATA) ? chip : null;
  }

  /**
   * Says so if parameters have only a name to show that they are commands, on a chip that wants
   * D/C# high for them. The driver may be right, and the name loose.
   *
   * @param runs the commands, cut where data comes between them
   * @param remedy what to do if it is
   */
  public static void doubtLowParameters(Input input, List<List<Integer>> runs, String remedy) {
    ChipSpec chip = chipWithParametersAsData(input.options().chip(), runs);
    if (chip != null && runs.stream().anyMatch(run -> !chip.dataLevels(run).isEmpty())) {
      input.note(
          "parameters are read as sent with D/C# low, like their commands, but the "
              + chip.chip()
              + " needs it high; if the driver does raise it for them, "
              + remedy);
    }
  }

  /** Whether they are a driver's table, in which each opcode has the count of its parameters. */
  static boolean hasCounts(List<Integer> bytes) {
    return Panels.chips().stream().anyMatch(chip -> hasCounts(ChipSpec.of(chip), bytes));
  }

  private static boolean hasCounts(ChipSpec chip, List<Integer> bytes) {
    int counted = 0;
    int at = 0;
    while (at + 1 < bytes.size() && counted < FEWEST_COUNTED) {
      Command command = chip.command(bytes.get(at));
      int count = bytes.get(at + 1) & ~DELAY_FOLLOWS;
      if (command == null || count != command.length() - 1) {
        return false;
      }
      counted += count > 0 ? 1 : 0;
      at += 2 + count + (bytes.get(at + 1) >= DELAY_FOLLOWS ? 1 : 0);
    }
    return counted == FEWEST_COUNTED;
  }
}
