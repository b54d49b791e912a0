package dev.oledemu.diagnosis.rules.update;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.diagnosis.intent.Updates;
import dev.oledemu.diagnosis.mend.SetUpChanges;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.text.Text;

/** A window gets as many bytes as another colour format needs for it. */
public record ColourDepth(
    PanelState panel, TrafficSoFar traffic, Updates updates, SetUpChanges setUp)
    implements Check.OnUpdate {
  /** A smaller window is too easily filled twice, or by half, for another reason. */
  private static final int SMALLEST_WINDOW = 64;

  @Override
  public void judge(Update update, Mistakes found) {
    long bytes = update.words() / update.windowCells();
    boolean otherFormat =
        update.words() % update.windowCells() == 0
            && bytes != update.cellWords()
            && traffic.bus().wordBits() == Byte.SIZE;
    boolean isPicture =
        update.addressing().byWindow()
            && update.windowCells() >= SMALLEST_WINDOW
            && update.end() == Update.End.FINISHED
            && !update.isFill();
    int depth = otherFormat && isPicture ? setUp.chip().port().depthWith(bytes) : -1;
    if (depth >= 0 && !found.countAgain(Mistake.PLAIN)) {
      String cause =
          "A window gets %s for each pixel, but the colour format takes %s, so the format is probably wrong%s."
              .formatted(
                  Text.count(bytes, "byte"),
                  update.cellWords(),
                  traffic.settings().isFromUnseenSetUp(Register.COLOUR_FORMAT)
                      ? ", unless the set-up chose it before this input starts"
                      : "");
      String symptom = "The colours are wrong, and the picture has the wrong size.";
      found.add(
          Mistake.warning(traffic.settings().whereSet(Register.COLOUR_FORMAT), cause, symptom)
              .onlyIf(() -> !updates.habits().unevenWindows().isMinority())
              .fix("", setUp.set(Register.COLOUR_FORMAT, depth)));
    }
  }
}
