package dev.oledemu.capture.format.source;

import dev.oledemu.hardware.i2c.I2c;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Leaves out a command whose parameter was lost, since it would take the next command for it. The
 * counts are those that the monochrome chips share.
 */
final class Orphans {
  private static final Set<Integer> ONE_PARAMETER =
      Set.of(0x20, 0x81, 0x8D, 0xA8, 0xAD, 0xD3, 0xD5, 0xD8, 0xD9, 0xDA, 0xDB);
  private static final Set<Integer> TWO_PARAMETERS = Set.of(0x21, 0x22, 0xA3);

  private final Set<Event> dropped = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Event> command = new ArrayList<>();
  private int owed;
  private boolean broken;

  /** How many more bytes of the open I2C transfer are known to be commands. */
  private int commandsInTransfer;

  private Orphans() {}

  static List<Event> drop(List<Event> events) {
    Orphans orphans = new Orphans();
    events.forEach(orphans::take);
    List<Event> kept = new ArrayList<>();
    for (Event event : events) {
      boolean orphan = orphans.dropped.contains(event);
      kept.add(
          orphan
              ? new Event.Remark(
                  "commands whose parameters are not known are left out", event.line())
              : event);
    }
    return kept;
  }

  private void take(Event event) {
    if (event instanceof Event.Lost && owed > 0) {
      broken = true;
      parameter(event);
    } else if (event instanceof Event.Signal signal && isCommand(signal)) {
      if (owed == 0) {
        int opcode = (int) signal.value();
        owed = 1 + (ONE_PARAMETER.contains(opcode) ? 1 : TWO_PARAMETERS.contains(opcode) ? 2 : 0);
      }
      parameter(signal);
    }
  }

  private void parameter(Event event) {
    command.add(event);
    if (--owed == 0) {
      command.stream().filter(each -> broken && each instanceof Event.Signal).forEach(dropped::add);
      command.clear();
      broken = false;
    }
  }

  private boolean isCommand(Event.Signal signal) {
    if (signal.kind() == Event.Kind.FRAMING) {
      commandsInTransfer =
          signal.value() == 0 ? Integer.MAX_VALUE : signal.value() == I2c.CONTINUATION ? 1 : 0;
    }
    return signal.kind() == Event.Kind.COMMAND
        || (signal.kind() == Event.Kind.PAYLOAD && commandsInTransfer-- > 0);
  }
}
