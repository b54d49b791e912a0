package dev.oledemu.diagnosis.rules.update;

import static dev.oledemu.hardware.spec.Register.COLOUR_FORMAT;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.List;

/** A window gets as many bytes as another colour format needs for it. */
public final class ColourDepth extends Check implements Check.OnUpdate {
  private static final int SMALLEST_WINDOW = 64;

  public ColourDepth(Bench bench) {
    super(bench);
  }

  @Override
  public void judge(Update update, Findings findings) {
    long words = update.words() / update.windowCells();
    if (!bench.geometry().colour()
        || bench.bus.bus().wordBits() != 8
        || words == update.cellWords()
        || words < 1
        || words > 3
        || update.words() % update.windowCells() != 0) {
      return;
    }
    if (update.addressing().byWindow()
        && update.windowCells() >= SMALLEST_WINDOW
        && update.end() == Update.End.FINISHED
        && !update.isFill()) {
      boolean first = findings.count(Rule.COLOUR_DEPTH, 0) == 0;
      findings.add(
          new Suspicion(
                  Rule.COLOUR_DEPTH,
                  Severity.WARNING,
                  first ? bench.whereSet(COLOUR_FORMAT) : update.site(),
                  "A window gets "
                      + Text.count(words, "byte")
                      + " for each pixel, but the colour format takes "
                      + update.cellWords()
                      + ", so the format is probably wrong.",
                  "The colours are wrong, and the picture has the wrong size.")
              .fix("", first ? bench.remedies.set(COLOUR_FORMAT, (int) words - 1) : List.of()));
    }
  }

  @Override
  public void conclude(Findings verdict) {
    if (bench.habits().wholeWindows() > 2 * verdict.count(Rule.COLOUR_DEPTH, 0)) {
      verdict.withdraw(Rule.COLOUR_DEPTH, 0);
    }
  }
}
