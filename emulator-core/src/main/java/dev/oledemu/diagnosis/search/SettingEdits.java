package dev.oledemu.diagnosis.search;

import dev.oledemu.diagnosis.check.Checks;
import dev.oledemu.diagnosis.mend.Changes;
import dev.oledemu.diagnosis.mend.SetUpChanges;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.model.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Edits that give another value to a register which bears on the whole picture. */
final class SettingEdits {
  private static final List<Register> SWITCHES =
      List.of(
          Register.INVERSE,
          Register.SEGMENT_REMAP,
          Register.COM_REVERSE,
          Register.COLOUR_REMAP,
          Register.NIBBLE_REMAP,
          Register.COM_ALTERNATE,
          Register.COM_SWAP,
          Register.SEG_ALTERNATE,
          Register.SEG_SWAP,
          Register.ZOOM,
          Register.ENTIRE_ON,
          Register.FILL,
          Register.REVERSE_COPY,
          Register.DISPLAY_MODE,
          Register.ADDRESS_MODE,
          Register.COLOUR_FORMAT);

  private static final List<Register> ROW_COUNTS =
      List.of(Register.START_LINE, Register.DISPLAY_OFFSET, Register.MULTIPLEX);

  private final Blame blame;
  private final PanelState panel;
  private final SetUpChanges setUp;

  SettingEdits(Blame blame) {
    this.blame = blame;
    Checks checks = blame.outcome.checks();
    panel = checks.panel();
    setUp = new SetUpChanges(checks.chip(), panel, checks.traffic());
  }

  /** Each value of each switch, a half turn, and the usual row counts. */
  Stream<List<Change>> switches() {
    List<Map<Register, Integer>> settings = new ArrayList<>();
    for (Register register : SWITCHES) {
      IntStream.rangeClosed(0, panel.spec().highest(register))
          .forEach(value -> settings.add(Map.of(register, value)));
    }
    int remap = 1 - panel.registers().get(Register.SEGMENT_REMAP);
    int reverse = 1 - panel.registers().get(Register.COM_REVERSE);
    settings.add(Map.of(Register.SEGMENT_REMAP, remap, Register.COM_REVERSE, reverse));
    ROW_COUNTS.forEach(register -> settings.add(Map.of(register, panel.usual().get(register))));
    return Stream.concat(settings.stream().map(setUp::set), settings.stream().map(this::setAgain));
  }

  /** A second setting that the driver left out, before its last picture. */
  private List<Change> setAgain(Map<Register, Integer> values) {
    Registers wanted = panel.registers().copy();
    values.forEach(wanted::set);
    boolean same =
        values.keySet().stream()
            .allMatch(register -> wanted.get(register) == panel.registers().get(register));
    List<Integer> bytes = panel.spec().encode(wanted, values.keySet().stream().sorted().toList());
    long first = blame.ram.writtenBy().first();
    return same
        ? List.of()
        : List.of(
            Changes.insert(
                blame.history.beforeWriteRam(blame.history.previousCommandWord(first) + 1), bytes));
  }
}
