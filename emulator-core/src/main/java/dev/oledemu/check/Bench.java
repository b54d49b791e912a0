package dev.oledemu.check;

import dev.oledemu.bus.BusInterface;
import dev.oledemu.catalog.PanelSpec;
import dev.oledemu.catalog.UsualSetup;
import dev.oledemu.chip.ChipObserver;
import dev.oledemu.chip.Controller;
import dev.oledemu.chip.Instruction;
import dev.oledemu.chip.Origins;
import dev.oledemu.drive.Geometry;
import dev.oledemu.spec.Command;
import dev.oledemu.spec.Field;
import dev.oledemu.spec.Register;
import dev.oledemu.spec.Registers;
import dev.oledemu.text.Text;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/** The display under test, and what all the checks want to know about its past. */
final class Bench implements ChipObserver {
  final Controller chip;
  final BusInterface bus;
  final PanelSpec panel;
  final UsualSetup usual;
  final Origins origins;

  /** What has been found along the way, as opposed to the verdict at the end. */
  final Findings findings = new Findings();

  private final Registers previous;
  private final Map<Register, Moment> lastChange = new EnumMap<>(Register.class);
  private final Map<Register, Integer> changes = new EnumMap<>(Register.class);
  private long words;
  private long lastWordNs;
  private long lastWordPlace;

  Bench(Controller chip, BusInterface bus, PanelSpec panel, UsualSetup usual) {
    this.chip = chip;
    this.bus = bus;
    this.panel = panel;
    this.usual = usual;
    this.origins = chip.origins();
    this.previous = chip.registers().copy();
  }

  @Override
  public void wordArrived(boolean data, int word) {
    words++;
    lastWordNs = chip.nowNs();
    lastWordPlace = bus.currentPlace();
  }

  @Override
  public void commandExecuted(Instruction instruction) {
    for (Field field : instruction.command().fields()) {
      noteChange(field.register());
    }
    for (Command.Constant constant : instruction.command().constants()) {
      noteChange(constant.register());
    }
  }

  private void noteChange(Register register) {
    if (previous.get(register) != registers().get(register)) {
      previous.load(register, registers());
      lastChange.put(register, now());
      changes.merge(register, 1, Integer::sum);
    }
  }

  void forgetRegisters() {
    previous.loadAll(chip.spec().resetValues());
    lastChange.clear();
    changes.clear();
  }

  Registers registers() {
    return chip.registers();
  }

  Geometry geometry() {
    return chip.spec().geometry();
  }

  Moment now() {
    return new Moment(chip.nowNs(), bus.currentPlace());
  }

  boolean reachedChip() {
    return words > 0;
  }

  Moment lastWord() {
    return new Moment(lastWordNs, lastWordPlace);
  }

  /** When the first listed register that has changed did so; or else the display's switching. */
  Moment whenSet(Register... registers) {
    for (Register register : registers) {
      Moment moment = lastChange.get(register);
      if (moment != null) {
        return moment;
      }
    }
    return lastChange.getOrDefault(Register.DISPLAY_ON, lastWord());
  }

  /** How often a register has changed since the last reset. */
  int changes(Register register) {
    return changes.getOrDefault(register, 0);
  }

  boolean isUsual(Register... wanted) {
    return Arrays.stream(wanted)
        .allMatch(each -> registers().get(each) == usual.registers().get(each));
  }

  /** The bytes that give these registers their usual values. */
  String bytesFor(Register... wanted) {
    return Text.hex(usual.commandsFor(registers(), wanted));
  }

  boolean isOn() {
    return chip.scan().running();
  }

  /** Whether the glass is giving light at this moment. */
  boolean isShowing() {
    return isOn()
        && chip.nowNs() >= chip.scan().darkUntilNs()
        && panel.wiring().isPoweredBy(chip.drive());
  }

  long framePeriodNs() {
    return Math.round(1e9 / chip.frameRateHz());
  }

  static boolean isDrawing(Command command) {
    return command.carries(Register.DRAW_COLUMN);
  }

  static boolean isScrollSetup(Command command) {
    return command.carries(Register.SCROLL_INTERVAL);
  }

  /** Such as "A8h (Set Multiplex Ratio)". */
  static String title(Instruction instruction) {
    return Text.hex(instruction.byteAt(0)) + "h (" + instruction.command().name() + ")";
  }
}
