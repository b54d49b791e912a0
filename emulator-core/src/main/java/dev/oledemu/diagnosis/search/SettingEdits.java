package dev.oledemu.diagnosis.search;

import static dev.oledemu.hardware.spec.Register.ADDRESS_MODE;
import static dev.oledemu.hardware.spec.Register.COLOUR_FORMAT;
import static dev.oledemu.hardware.spec.Register.COLOUR_REMAP;
import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.COM_REVERSE;
import static dev.oledemu.hardware.spec.Register.COM_SWAP;
import static dev.oledemu.hardware.spec.Register.DISPLAY_MODE;
import static dev.oledemu.hardware.spec.Register.DISPLAY_OFFSET;
import static dev.oledemu.hardware.spec.Register.ENTIRE_ON;
import static dev.oledemu.hardware.spec.Register.FILL;
import static dev.oledemu.hardware.spec.Register.INVERSE;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.REVERSE_COPY;
import static dev.oledemu.hardware.spec.Register.SEGMENT_REMAP;
import static dev.oledemu.hardware.spec.Register.SEG_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.SEG_SWAP;
import static dev.oledemu.hardware.spec.Register.START_LINE;
import static dev.oledemu.hardware.spec.Register.ZOOM;

import dev.oledemu.diagnosis.check.Checks;
import dev.oledemu.diagnosis.mend.Changes;
import dev.oledemu.diagnosis.mend.SetUpChanges;
import dev.oledemu.diagnosis.mend.Shift;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.hardware.drive.Geometry;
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
          INVERSE,
          SEGMENT_REMAP,
          COM_REVERSE,
          COLOUR_REMAP,
          COM_ALTERNATE,
          COM_SWAP,
          SEG_ALTERNATE,
          SEG_SWAP,
          ZOOM,
          ENTIRE_ON,
          FILL,
          REVERSE_COPY,
          DISPLAY_MODE,
          ADDRESS_MODE,
          COLOUR_FORMAT);

  private static final List<Register> ROW_COUNTS = List.of(START_LINE, DISPLAY_OFFSET, MULTIPLEX);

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
    settings.add(
        Map.of(
            SEGMENT_REMAP,
            1 - panel.registers().get(SEGMENT_REMAP),
            COM_REVERSE,
            1 - panel.registers().get(COM_REVERSE)));
    ROW_COUNTS.forEach(register -> settings.add(Map.of(register, panel.usual().get(register))));
    return Stream.concat(settings.stream().map(setUp::set), settings.stream().map(this::setAgain));
  }

  Stream<List<Change>> rowCounts() {
    return ROW_COUNTS.stream()
        .flatMap(
            register ->
                IntStream.range(0, Geometry.ROWS).mapToObj(value -> setUp.set(register, value)));
  }

  /** Moves the picture back, by its addressing or by the scan. It may be either way up. */
  Stream<List<Change>> shifts(Likeness likeness) {
    int rows = panel.geometry().rowsPerPage();
    int pages = likeness.down() % rows == 0 ? likeness.down() / rows : 0;
    List<List<Change>> edits = new ArrayList<>();
    for (int sign = -1; sign <= 1; sign += 2) {
      edits.add(Shift.by(setUp, sign * likeness.right(), sign * pages));
      for (Register register : List.of(START_LINE, DISPLAY_OFFSET)) {
        edits.add(
            setUp.set(
                register,
                Math.floorMod(
                    panel.registers().get(register) + sign * likeness.down(), Geometry.ROWS)));
      }
    }
    return edits.stream();
  }

  /** A second setting that the driver left out, before its last picture. */
  private List<Change> setAgain(Map<Register, Integer> values) {
    Registers wanted = panel.registers().copy();
    values.forEach(wanted::set);
    boolean same =
        values.keySet().stream()
            .allMatch(register -> wanted.get(register) == panel.registers().get(register));
    List<Integer> bytes = panel.spec().encode(wanted, values.keySet().stream().sorted().toList());
    return same ? List.of() : List.of(Changes.insert(blame.ram.writtenBy().first(), bytes));
  }
}
