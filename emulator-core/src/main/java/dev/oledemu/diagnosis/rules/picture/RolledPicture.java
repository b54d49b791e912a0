package dev.oledemu.diagnosis.rules.picture;

import static dev.oledemu.hardware.spec.Register.START_LINE;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Sight;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;

/**
 * The start line is moved once, and a whole picture is then drawn as if it had not been. Drivers
 * that scroll by the start line move it often, or by whole lines of text after drawing.
 */
public final class RolledPicture extends Check implements Check.OnPicture {
  /** Drivers shift by a row or two, to spread the wear. */
  private static final int SMALLEST_SLIP = 4;

  public RolledPicture(Bench bench) {
    super(bench);
  }

  @Override
  public void judge(Sight sight, Findings verdict) {
    int startLine = bench.registers().get(START_LINE);
    boolean movedOnce =
        startLine != 0 && bench.settings.occasions(START_LINE) == 1 && !bench.settings.scrolled();
    boolean hasPicture = sight.lit() + sight.litInHiddenRows() > 0 && !sight.isScrambled();
    if (movedOnce && hasPicture && !isDrawnFor(sight, startLine) && looksUnmeant(startLine)) {
      verdict.add(
          new Suspicion(
                  Rule.ROLLED_PICTURE,
                  Severity.WARNING,
                  bench.whereSet(START_LINE),
                  "The start line is set to "
                      + startLine
                      + ", but the picture is drawn from the top of RAM.",
                  "The picture is moved up by "
                      + Text.count(startLine, "row")
                      + ", and wraps round.")
              .fix("", bench.remedies.makeUsual(START_LINE)));
    }
  }

  /** The picture lies just where the glass looks, or the driver has flipped to a second buffer. */
  private boolean isDrawnFor(Sight sight, int startLine) {
    int frameRow = bench.habits().frameTop() * bench.geometry().rowsPerPage();
    boolean flipsBuffer =
        sight.lit() > 0
            && bench.settings.changedAt(START_LINE) >= bench.firstDrawWord()
            && startLine == bench.panel.wiring().height();
    return sight.rows.unbroken()
        && (flipsBuffer
            || (frameRow < 0 ? sight.litInHiddenRows() == 0 : sight.rows.first() == frameRow));
  }

  private boolean looksUnmeant(int startLine) {
    boolean drawnSince =
        bench.settings.changedAt(START_LINE)
            < Math.max(bench.firstDrawWord(), bench.habits().frameEndWord());
    boolean byOddRows =
        startLine % 8 != 0 && Math.min(startLine, Geometry.ROWS - startLine) >= SMALLEST_SLIP;
    return drawnSince || (byOddRows && !bench.geometry().colour());
  }
}
