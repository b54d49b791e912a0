package dev.oledemu.diagnosis.rules.picture;

import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.COM_REVERSE;
import static dev.oledemu.hardware.spec.Register.COM_SWAP;
import static dev.oledemu.hardware.spec.Register.DISPLAY_OFFSET;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.SEGMENT_REMAP;
import static dev.oledemu.hardware.spec.Register.SEG_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.SEG_SWAP;
import static dev.oledemu.hardware.spec.Register.START_LINE;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.intent.Updates;
import dev.oledemu.diagnosis.mend.SetUpChanges;
import dev.oledemu.diagnosis.observe.DriverSettings;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Site;
import dev.oledemu.diagnosis.observe.VisibleRam;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.List;
import java.util.Map;

/** The pin layout, the multiplex ratio or the offset does not suit the glass. */
public record ComMismatch(
    PanelState panel, DriverSettings settings, Updates updates, SetUpChanges setUp)
    implements Check.OnPicture {
  @Override
  public void judge(VisibleRam ram, Mistakes found) {
    if (!panel.isGlass()) {
      return;
    }
    if (ram.hasScrambledColumns()) {
      String cause = "The SEG pin configuration is not the one that this glass is wired for.";
      found.add(
          Mistake.error(settings.whereSet(SEG_ALTERNATE), cause, "The columns are shuffled.")
              .fix("", setUp.makeUsual(SEG_ALTERNATE, SEG_SWAP)));
    } else if (ram.hasScrambledRows()) {
      found.add(wrongPins());
    } else if (!settings.parksScan()
        && (!panel.isUsual(MULTIPLEX) || panel.registers().get(DISPLAY_OFFSET) != rightOffset())) {
      judgeScanRange(ram, found);
    }
  }

  private Mistake wrongPins() {
    String symptom;
    if (panel.isUsual(COM_ALTERNATE)) {
      symptom = "The rows are swapped about, or are not lit at all.";
    } else if (panel.registers().isSet(COM_ALTERNATE)) {
      symptom =
          "Neighbouring rows of the glass show every second row of the picture, which looks squashed.";
    } else {
      symptom =
          "The picture is stretched over every second row of the glass, which looks interlaced.";
    }
    String scan =
        ", and the scan has %s where the glass has %s.".formatted(scannedRows(), panel.lines());
    String cause =
        "The COM pin configuration is not the one that this glass is wired for"
            + (panel.isUsual(MULTIPLEX) ? "." : scan);
    // Where one command holds the directions too, it is likelier lost than meant so.
    boolean lacksRemap =
        settings.setter(COM_ALTERNATE).isEmpty()
            && panel
                .spec()
                .commandFor(COM_ALTERNATE)
                .equals(panel.spec().commandFor(SEGMENT_REMAP));
    return Mistake.error(settings.whereSet(COM_ALTERNATE), cause, symptom)
        .orFix(
            "directions too",
            "",
            lacksRemap
                ? setUp.makeUsual(MULTIPLEX, COM_ALTERNATE, SEGMENT_REMAP, COM_REVERSE)
                : List.of())
        .fix("", setUp.makeUsual(MULTIPLEX, COM_ALTERNATE, COM_SWAP))
        .orFix("pins only", "", setUp.makeUsual(COM_ALTERNATE, COM_SWAP))
        .orFix(
            "offset too", "", setUp.makeUsual(MULTIPLEX, DISPLAY_OFFSET, COM_ALTERNATE, COM_SWAP));
  }

  private void judgeScanRange(VisibleRam ram, Mistakes found) {
    int undriven = ram.rows().undriven();
    boolean cutsPicture =
        ram.litInHiddenRows() > 0 && ram.hiddenHasDetail() && !settings.pansRows();
    if (undriven > 0) {
      String symptom =
          "%s of the glass's %s %ss stay dark.".formatted(undriven, panel.lines(), line());
      found.add(wrongScan(cutsPicture ? Severity.ERROR : Severity.WARNING, symptom));
    } else if (cutsPicture) {
      String symptom =
          "The glass shows other %ss than those that the picture is in.".formatted(line());
      found.add(wrongScan(ram.lit() == 0 ? Severity.ERROR : Severity.WARNING, symptom));
    } else if (!ram.rows().unbroken()
        && !panel.isUsual(DISPLAY_OFFSET)
        && settings.occasions(DISPLAY_OFFSET) <= 1) {
      boolean drawnSince = settings.changedAt(DISPLAY_OFFSET) < updates.pictures().frameEndWord();
      if (drawnSince || settings.changes(DISPLAY_OFFSET) <= 1) {
        found.add(
            wrongScan(
                drawnSince ? Severity.WARNING : Severity.NOTE,
                "The picture is shifted, and wraps round the edge."));
      }
    }
  }

  private Mistake wrongScan(Severity severity, String symptom) {
    Site site = settings.whereSet(panel.isUsual(MULTIPLEX) ? DISPLAY_OFFSET : MULTIPLEX);
    String cause =
        "A scan of %s at offset %s does not suit this glass."
            .formatted(scannedRows(), panel.registers().get(DISPLAY_OFFSET));
    Registers right = panel.usual().with(DISPLAY_OFFSET, rightOffset());
    String usual = Text.hex(panel.spec().encode(right, List.of(MULTIPLEX, DISPLAY_OFFSET)));
    Mistake mistake =
        new Mistake(severity, site, cause, symptom)
            .advice("If that is not meant, send " + usual + ".");
    return severity == Severity.NOTE
        ? mistake
        : mistake
            .fix(
                "",
                setUp.set(
                    Map.of(
                        MULTIPLEX,
                        right.get(MULTIPLEX),
                        DISPLAY_OFFSET,
                        right.get(DISPLAY_OFFSET))))
            .orFix(
                "the usual direction",
                "",
                panel.isUsual(SEGMENT_REMAP)
                    ? setUp.makeUsual(MULTIPLEX, DISPLAY_OFFSET, COM_REVERSE)
                    : List.of());
  }

  /** The usual offset, or for a scan the other way round the one that shows the same rows. */
  private int rightOffset() {
    int usual = panel.usual().get(DISPLAY_OFFSET);
    int spare = panel.usual().get(MULTIPLEX) + 1 - panel.lines();
    int turned = -spare - usual;
    return panel.isUsual(COM_REVERSE) || panel.usual().isSet(START_LINE)
        ? usual
        : Math.floorMod(turned, panel.geometry().coms());
  }

  private String scannedRows() {
    return Text.count(panel.registers().get(MULTIPLEX) + 1L, line());
  }

  private String line() {
    return panel.geometry().lineNoun();
  }
}
