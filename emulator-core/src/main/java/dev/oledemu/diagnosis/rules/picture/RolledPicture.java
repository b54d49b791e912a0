package dev.oledemu.diagnosis.rules.picture;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.intent.Pictures;
import dev.oledemu.diagnosis.intent.Updates;
import dev.oledemu.diagnosis.mend.SetUpChanges;
import dev.oledemu.diagnosis.observe.DriverSettings;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.diagnosis.observe.VisibleRam;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.text.Text;

/**
 * The start line is moved once, and a whole picture is then drawn as if it had not been. Drivers
 * that scroll by the start line move it often, or by whole lines of text after drawing.
 */
public record RolledPicture(
    PanelState panel, TrafficSoFar traffic, Updates updates, SetUpChanges setUp)
    implements Check.OnPicture {
  /** Drivers shift by a row or two, to spread the wear. */
  private static final int SMALLEST_SLIP = 4;

  @Override
  public void judge(VisibleRam ram, Mistakes found) {
    DriverSettings settings = traffic.settings();
    int startLine = panel.registers().get(Register.START_LINE);
    boolean movedOnce =
        !panel.isUsual(Register.START_LINE)
            && settings.occasions(Register.START_LINE) <= 1
            && !settings.scrolled();
    boolean hasPicture = ram.lit() + ram.litInHiddenRows() > 0 && !ram.isScrambled();
    if (movedOnce && hasPicture && !isDrawnFor(ram, startLine) && looksUnmeant(startLine)) {
      String cause =
          "The start line is set to %s, but the picture is drawn from the start of RAM."
              .formatted(startLine);
      String symptom =
          "The picture is moved by %s, and wraps round."
              .formatted(
                  Text.count(
                      Math.abs(startLine - panel.usual().get(Register.START_LINE)),
                      panel.geometry().lineNoun()));
      found.add(
          Mistake.warning(settings.whereSet(Register.START_LINE), cause, symptom)
              .fix("", setUp.makeUsual(Register.START_LINE)));
    }
  }

  /**
   * Whether the picture lies just where the glass looks, or the driver has flipped to a second
   * buffer.
   */
  private boolean isDrawnFor(VisibleRam ram, int startLine) {
    Pictures pictures = updates.pictures();
    int frameRow = panel.geometry().firstLineOf(pictures.frameLeft(), pictures.frameTop());
    boolean flipsBuffer =
        ram.lit() > 0
            && traffic.settings().changedAt(Register.START_LINE) >= traffic.firstDrawWord()
            && startLine == panel.lines();
    return ram.rows().unbroken()
        && (flipsBuffer
            || (frameRow < 0 ? ram.litInHiddenRows() == 0 : ram.rows().first() == frameRow));
  }

  /** Whether the picture is drawn after the move, or the move is not by whole pages. */
  private boolean looksUnmeant(int startLine) {
    boolean drawnSince =
        traffic.settings().changedAt(Register.START_LINE)
            < Math.max(traffic.firstDrawWord(), updates.pictures().frameEndWord());
    boolean withinAPage = startLine % panel.geometry().rowsPerPage() != 0;
    return drawnSince
        || (withinAPage
            && Math.min(startLine, panel.geometry().coms() - startLine) >= SMALLEST_SLIP);
  }
}
