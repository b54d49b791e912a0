package dev.oledemu.diagnosis.observe;

import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Which commands have set each register since the last reset, and how often it has changed. */
public final class DriverSettings {
  /** Two changes that are closer than this, in words and in time, are one to the eye. */
  private static final int TOGETHER_WORDS = 16;

  private static final long TOGETHER_NS = 1_000_000;

  /** A set-up and a correction of it change the multiplex ratio less often than this. */
  private static final int MULTIPLEX_CHANGES_WHEN_PARKING = 4;

  /** A set-up may set the offset and correct it. Any more changes are movement. */
  private static final int OFFSET_CHANGES_WHEN_PANNING = 3;

  private static final class Changes {
    private int count;
    private int occasions;
    private long timeNs;
    private long word = -1;
  }

  private static final Changes NONE = new Changes();

  private final Registers registers;
  private final Registers previous;
  private final TrafficSoFar traffic;
  private final Map<Register, Changes> changes = new EnumMap<>(Register.class);

  DriverSettings(Registers registers, TrafficSoFar traffic) {
    this.registers = registers;
    this.previous = registers.copy();
    this.traffic = traffic;
  }

  /** The commands that have set a register, the oldest first. */
  public List<Sent> setters(Register register) {
    return traffic.history().setting(register, traffic.resetWord());
  }

  /** The last command that has set a register. */
  public Optional<Sent> setter(Register register) {
    return setters(register).stream().reduce((earlier, later) -> later);
  }

  /**
   * Where the first of these registers that has a command was set. Failing that, where the display
   * was switched, or the end.
   */
  public Site whereSet(Register... wanted) {
    return Stream.concat(Arrays.stream(wanted), Stream.of(Register.DISPLAY_ON))
        .flatMap(register -> setter(register).stream())
        .map(Sent::site)
        .findFirst()
        .orElseGet(traffic::lastWord);
  }

  /** Whether a register's value comes from a set-up that is not in the traffic. */
  public boolean isFromUnseenSetUp(Register register) {
    return traffic.startedRunning() && !traffic.wasReset() && setter(register).isEmpty();
  }

  /** How often a register has got another value. */
  public int changes(Register register) {
    return changes.getOrDefault(register, NONE).count;
  }

  /** As {@link #changes}, but changes that come together count once. */
  public int occasions(Register register) {
    return changes.getOrDefault(register, NONE).occasions;
  }

  /** The number of the first word of the command that last changed a register, or -1. */
  public long changedAt(Register register) {
    return changes.getOrDefault(register, NONE).word;
  }

  /** Whether the driver stops the scan to write, as greyscale libraries do in every frame. */
  public boolean parksScan() {
    return changes(Register.MULTIPLEX) >= MULTIPLEX_CHANGES_WHEN_PARKING;
  }

  public boolean scrolled() {
    return changes(Register.SCROLL_ACTIVE) > 0 || changes(Register.CONTENT_COLUMN_END) > 0;
  }

  /** Whether the driver brings hidden rows into view: by scrolling, zooming or a second buffer. */
  public boolean pansRows() {
    return scrolled()
        || changes(Register.START_LINE)
            > (traffic.panel().usual().isSet(Register.START_LINE) ? 1 : 0)
        || changes(Register.DISPLAY_OFFSET) >= OFFSET_CHANGES_WHEN_PANNING
        || registers.isSet(Register.ZOOM);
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

  private void look(Register register, long word, long nowNs) {
    if (previous.get(register) != registers.get(register)) {
      previous.load(register, registers);
      Changes own = changes.computeIfAbsent(register, key -> new Changes());
      boolean together =
          own.count++ > 0 && word - own.word < TOGETHER_WORDS && nowNs - own.timeNs < TOGETHER_NS;
      own.occasions += together ? 0 : 1;
      own.timeNs = nowNs;
      own.word = word;
    }
  }
}
