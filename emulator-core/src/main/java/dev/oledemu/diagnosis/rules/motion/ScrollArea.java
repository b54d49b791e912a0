package dev.oledemu.diagnosis.rules.motion;

import static dev.oledemu.hardware.spec.Register.FIXED_ROWS;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.SCROLL_ACTIVE;
import static dev.oledemu.hardware.spec.Register.SCROLL_AREA_ROWS;
import static dev.oledemu.hardware.spec.Register.SCROLL_ROWS;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Sent;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import java.util.Optional;

/** A3h's rows must fit the multiplex ratio (datasheets), which a later A8h can undo. */
public final class ScrollArea extends Check {
  public ScrollArea(Bench bench) {
    super(bench);
  }

  @Override
  public void conclude(Findings verdict) {
    Registers registers = bench.registers();
    int scanned = registers.get(MULTIPLEX) + 1;
    int fixed = registers.get(FIXED_ROWS);
    int rows = fixed + registers.get(SCROLL_AREA_ROWS);
    if (rows <= scanned
        || fixed >= scanned
        || !bench.chip.spec().has(FIXED_ROWS)
        || bench.settings.parksScan()) {
      return;
    }
    boolean scrolls = registers.isSet(SCROLL_ACTIVE) && registers.isSet(SCROLL_ROWS);
    Optional<Sent> area = bench.setter(FIXED_ROWS);
    boolean undone =
        area.filter(sent -> sent.word() < bench.settings.changedAt(MULTIPLEX)).isPresent();
    if (undone || (scrolls && area.isEmpty())) {
      verdict.add(
          new Suspicion(
                  Rule.SCROLL_AREA,
                  scrolls && undone ? Severity.WARNING : Severity.NOTE,
                  bench.whereSet(MULTIPLEX),
                  area.map(
                              sent ->
                                  sent.hex()
                                      + " makes the scroll area end at row "
                                      + rows
                                      + ", and a later A8")
                          .orElse("The scroll area has its 64 rows from reset, and A8")
                      + " scans only "
                      + scanned
                      + ". The datasheet requires that the area fits.",
                  scrolls
                      ? "Rows that were never meant to be seen scroll into the picture."
                      : "None, until the picture scrolls vertically.")
              .fix("Send A3 after A8.", bench.remedies.set(SCROLL_AREA_ROWS, scanned - fixed)));
    }
  }
}
