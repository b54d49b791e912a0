package dev.oledemu.capture.format.source;

import dev.oledemu.capture.bytes.CommandRuns;
import dev.oledemu.hardware.catalog.SetUpScore;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Instruction;
import dev.oledemu.hardware.spec.Quirk;
import dev.oledemu.model.Chip;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Leaves out a command whose parameter was lost, since it would take the next command for it. */
final class IncompleteCommands {
  private IncompleteCommands() {}

  /** Reads the commands as the chip does. With no chip named, it is the one that they suit best. */
  static List<Event> drop(List<Event> events, @Nullable Chip named) {
    if (events.stream().noneMatch(Event.Lost.class::isInstance)) {
      return new ArrayList<>(events);
    }
    ChipSpec chip = named != null ? ChipSpec.of(named) : SetUpScore.ofRuns(runsOf(events)).chip();
    boolean takesData = chip.has(Quirk.PARAMETERS_AS_DATA);
    Instruction decoder = new Instruction(chip);
    Set<Event> dropped = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Event> command = new ArrayList<>();
    for (Event event : bytesAndLosses(events)) {
      if (isData(event) && !(takesData && decoder.missing() > 0)) {
        continue;
      }
      if (event instanceof Event.Signal signal) {
        decoder.accept((int) signal.value() & 0xFF);
      } else if (decoder.missing() > 0) {
        decoder.accept(0);
      }
      command.add(event);
      if (decoder.missing() == 0) {
        if (command.removeIf(Event.Lost.class::isInstance)) {
          dropped.addAll(command);
        }
        command.clear();
      }
    }
    List<Event> kept = new ArrayList<>();
    for (Event event : events) {
      kept.add(
          dropped.contains(event)
              ? new Event.Remark(
                  "commands whose parameters are not known are left out", event.line())
              : event);
    }
    return kept;
  }

  private static List<Event> bytesAndLosses(List<Event> events) {
    List<Event> found = new ArrayList<>();
    // How many more bytes of the open I2C transfer are known to be commands.
    int inTransfer = 0;
    for (Event event : events) {
      if (event instanceof Event.Signal signal && signal.kind() == Event.Kind.FRAMING) {
        inTransfer =
            signal.value() == 0 ? Integer.MAX_VALUE : signal.value() == I2c.CONTINUATION ? 1 : 0;
      } else if (event instanceof Event.Lost
          || isData(event)
          || (event instanceof Event.Signal signal
              && (signal.kind() == Event.Kind.COMMAND
                  || (signal.kind() == Event.Kind.PAYLOAD && inTransfer-- > 0)))) {
        found.add(event);
      }
    }
    return found;
  }

  private static boolean isData(Event event) {
    return event instanceof Event.Signal signal && signal.kind() == Event.Kind.DATA;
  }

  /** The first commands, with 0 for a byte that is lost. */
  static List<List<Integer>> runsOf(List<Event> events) {
    CommandRuns commands = new CommandRuns();
    for (Event event : bytesAndLosses(events)) {
      commands.add(isData(event), event instanceof Event.Signal signal ? (int) signal.value() : 0);
    }
    return commands.runs();
  }
}
