package dev.oledemu.diagnosis.rules.motion;

import static dev.oledemu.hardware.spec.Register.FIXED_ROWS;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.SCROLL_ACTIVE;
import static dev.oledemu.hardware.spec.Register.SCROLL_AREA_ROWS;
import static dev.oledemu.hardware.spec.Register.SCROLL_ROWS;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Ending;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.mend.SetUpChanges;
import dev.oledemu.diagnosis.observe.DriverSettings;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Sent;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.model.Severity;

/**
 * The vertical scroll area must fit the multiplex ratio (datasheets), which a later change of that
 * can undo.
 */
public record ScrollArea(PanelState panel, DriverSettings settings, SetUpChanges setUp)
    implements Check {
  @Override
  public void conclude(Ending ending, Mistakes found) {
    Registers registers = panel.registers();
    int scanned = registers.get(MULTIPLEX) + 1;
    int fixed = registers.get(FIXED_ROWS);
    int rows = fixed + registers.get(SCROLL_AREA_ROWS);
    if (rows <= scanned
        || fixed >= scanned
        || !panel.spec().has(FIXED_ROWS)
        || settings.parksScan()) {
      return;
    }
    boolean scrolls = registers.isSet(SCROLL_ACTIVE) && registers.isSet(SCROLL_ROWS);
    Sent area = settings.setter(FIXED_ROWS).orElse(null);
    if (area == null ? scrolls : area.word() < settings.changedAt(MULTIPLEX)) {
      String multiplex = panel.opcode(MULTIPLEX);
      String how =
          area == null
              ? "The scroll area has its %s rows from reset, and".formatted(rows)
              : "%s makes the scroll area end at row %s, and a later".formatted(area.hex(), rows);
      String cause =
          "%s %s scans only %s. The datasheet requires that the area fits."
              .formatted(how, multiplex, scanned);
      String symptom =
          scrolls
              ? "Rows that were never meant to be seen scroll into the picture."
              : "None, until the picture scrolls vertically.";
      Severity severity = scrolls && area != null ? Severity.WARNING : Severity.NOTE;
      found.add(
          new Mistake(severity, settings.whereSet(MULTIPLEX), cause, symptom)
              .fix(
                  "Send %s after %s.".formatted(panel.opcode(FIXED_ROWS), multiplex),
                  setUp.set(SCROLL_AREA_ROWS, scanned - fixed)));
    }
  }
}
