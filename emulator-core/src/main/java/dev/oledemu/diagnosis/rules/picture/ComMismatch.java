package dev.oledemu.diagnosis.rules.picture;

import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.COM_SWAP;
import static dev.oledemu.hardware.spec.Register.DISPLAY_OFFSET;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.SEG_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.SEG_SWAP;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Sight;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.List;

/** The pin layout, the multiplex ratio or the offset does not suit the glass. */
public final class ComMismatch extends Check implements Check.OnPicture {
  public ComMismatch(Bench bench) {
    super(bench);
  }

  @Override
  public void judge(Sight sight, Findings verdict) {
    if (!bench.panel.isGlass()) {
      return;
    }
    if (sight.hasScrambledColumns()) {
      verdict.add(
          new Suspicion(
                  Rule.COM_MISMATCH,
                  Severity.ERROR,
                  bench.whereSet(SEG_ALTERNATE),
                  "The SEG pin configuration is not the one that this glass is wired for.",
                  "The columns are shuffled.")
              .fix("", bench.remedies.makeUsual(SEG_ALTERNATE, SEG_SWAP)));
    } else if (sight.hasScrambledRows()) {
      judgePins(verdict);
    } else if (!bench.settings.parksScan() && !bench.isUsual(MULTIPLEX, DISPLAY_OFFSET)) {
      judgeScanRange(sight, verdict);
    }
  }

  private void judgePins(Findings verdict) {
    String symptom;
    if (bench.isUsual(COM_ALTERNATE)) {
      symptom = "The rows are swapped about, or are not lit at all.";
    } else if (bench.registers().isSet(COM_ALTERNATE)) {
      symptom =
          "Neighbouring rows of the glass show every second row of the picture, which looks squashed.";
    } else {
      symptom =
          "The picture is stretched over every second row of the glass, which looks interlaced.";
    }
    String cause =
        "The COM pin configuration is not the one that this glass is wired for"
            + (bench.isUsual(MULTIPLEX)
                ? "."
                : ", and the scan has "
                    + Text.count(bench.registers().get(MULTIPLEX) + 1L, "row")
                    + " where the glass has "
                    + bench.panel.wiring().height()
                    + ".");
    verdict.add(
        new Suspicion(
                Rule.COM_MISMATCH, Severity.ERROR, bench.whereSet(COM_ALTERNATE), cause, symptom)
            .fix("", bench.remedies.makeUsual(MULTIPLEX, COM_ALTERNATE, COM_SWAP))
            .fix("", bench.remedies.makeUsual(COM_ALTERNATE, COM_SWAP))
            .fix("", bench.remedies.makeUsual(MULTIPLEX, DISPLAY_OFFSET, COM_ALTERNATE, COM_SWAP)));
  }

  private void judgeScanRange(Sight sight, Findings verdict) {
    int undriven = sight.rows.undriven();
    boolean cutsPicture =
        sight.litInHiddenRows() > 0 && sight.hiddenHasDetail() && !bench.settings.pansRows();
    if (undriven > 0) {
      report(
          verdict,
          cutsPicture ? Severity.ERROR : Severity.WARNING,
          undriven + " of the glass's " + bench.panel.wiring().height() + " rows stay dark.");
    } else if (cutsPicture) {
      report(
          verdict,
          sight.lit() == 0 ? Severity.ERROR : Severity.WARNING,
          "The glass shows other rows than those that the picture is in.");
    } else if (!sight.rows.unbroken()
        && !bench.isUsual(DISPLAY_OFFSET)
        && bench.settings.occasions(DISPLAY_OFFSET) == 1) {
      boolean drawnSince = bench.settings.changedAt(DISPLAY_OFFSET) < bench.habits().frameEndWord();
      if (drawnSince || bench.settings.changes(DISPLAY_OFFSET) == 1) {
        report(
            verdict,
            drawnSince ? Severity.WARNING : Severity.NOTE,
            "The picture is shifted, and wraps round the edge.");
      }
    }
  }

  private void report(Findings verdict, Severity severity, String symptom) {
    Registers registers = bench.registers();
    List<Integer> usual = bench.usualBytes(MULTIPLEX, DISPLAY_OFFSET);
    Suspicion suspicion =
        new Suspicion(
                Rule.COM_MISMATCH,
                severity,
                bench.whereSet(bench.isUsual(MULTIPLEX) ? DISPLAY_OFFSET : MULTIPLEX),
                "A scan of "
                    + Text.count(registers.get(MULTIPLEX) + 1L, "row")
                    + " at offset "
                    + registers.get(DISPLAY_OFFSET)
                    + " does not suit this glass.",
                symptom)
            .advice("If that is not meant, send " + Text.hex(usual) + ".");
    if (severity != Severity.NOTE) {
      suspicion.fix("", bench.remedies.makeUsual(MULTIPLEX, DISPLAY_OFFSET));
      bench.remedies.alignRows().forEach(changes -> suspicion.fix("", changes));
    }
    verdict.add(suspicion);
  }
}
