package dev.oledemu.diagnosis.check;

import static dev.oledemu.hardware.spec.Register.CONTENT_COLUMN_END;
import static dev.oledemu.hardware.spec.Register.DISPLAY_OFFSET;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.SCROLL_ACTIVE;
import static dev.oledemu.hardware.spec.Register.START_LINE;
import static dev.oledemu.hardware.spec.Register.ZOOM;

import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import java.util.EnumMap;
import java.util.Map;

/** How often each register has changed since the last reset, and when it last did. */
public final class Settings {
  private static final class Change {
    private int count;
    private int occasions;
    private long timeNs;
    private long word;
  }

  private final Registers registers;
  private final Registers previous;
  private final Map<Register, Change> changes = new EnumMap<>(Register.class);

  Settings(Registers registers) {
    this.registers = registers;
    this.previous = registers.copy();
  }

  void commandExecuted(Command command, long word, long nowNs) {
    for (int i = 0; i < command.fields().size(); i++) {
      look(command.fields().get(i).register(), word, nowNs);
    }
    for (int i = 0; i < command.constants().size(); i++) {
      look(command.constants().get(i).register(), word, nowNs);
    }
  }

  void reset(Registers resetValues) {
    previous.loadAll(resetValues);
    changes.clear();
  }

  public int changes(Register register) {
    Change change = changes.get(register);
    return change == null ? 0 : change.count;
  }

  /**
   * As {@link #changes}, where those that come together count once, as nobody sees between them.
   */
  public int occasions(Register register) {
    Change change = changes.get(register);
    return change == null ? 0 : change.occasions;
  }

  /** The number of the first word of the command that last changed it, or -1. */
  public long changedAt(Register register) {
    Change change = changes.get(register);
    return change == null ? -1 : change.word;
  }

  /** Greyscale libraries rewrite the multiplex ratio every frame; no set-up does it this often. */
  public boolean parksScan() {
    return changes(MULTIPLEX) >= 4;
  }

  public boolean scrolled() {
    return changes(SCROLL_ACTIVE) > 0 || changes(CONTENT_COLUMN_END) > 0;
  }

  /** Hidden RAM is put to use when the picture is panned or zoomed, or is double-buffered. */
  public boolean pansRows() {
    return scrolled()
        || changes(START_LINE) > 0
        || changes(DISPLAY_OFFSET) > 2
        || registers.isSet(ZOOM);
  }

  private void look(Register register, long word, long nowNs) {
    if (previous.get(register) != registers.get(register)) {
      previous.load(register, registers);
      Change change = changes.computeIfAbsent(register, key -> new Change());
      boolean together =
          change.count++ > 0 && word - change.word < 16 && nowNs - change.timeNs < 1_000_000;
      change.occasions += together ? 0 : 1;
      change.timeNs = nowNs;
      change.word = word;
    }
  }
}
