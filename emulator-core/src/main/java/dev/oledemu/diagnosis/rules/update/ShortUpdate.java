package dev.oledemu.diagnosis.rules.update;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.intent.Payload;
import dev.oledemu.diagnosis.intent.Shape;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.diagnosis.intent.Updates;
import dev.oledemu.diagnosis.mend.AddressChanges;
import dev.oledemu.diagnosis.mend.Changes;
import dev.oledemu.diagnosis.mend.Fix;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Site;
import dev.oledemu.text.Text;
import java.util.List;

/**
 * An update ends before its window is full. Many drivers use a window as a cursor, so how
 * suspicious that is depends on how near it comes, and on what the driver does otherwise.
 */
public record ShortUpdate(PanelState panel, Updates updates, AddressChanges changes)
    implements Check.OnUpdate {
  static final String SEND_ALL =
      "They stand for the bytes that are missing, which the driver has to send.";

  private static final String PAD = "pad";

  @Override
  public void judge(Update update, Mistakes found) {
    Update before = updates.back(1);
    // A pause near a picture's end is a busy host if the rest follows, but not if a picture does.
    if (before != null && before.pausedNearItsEnd() && update.words() >= before.words()) {
      String symptom = "Each picture starts where the last one stopped, so it rolls.";
      found.add(
          Mistake.warning(before.site(), cause(before), symptom)
              .size(before.lacking())
              .orFix(PAD, SEND_ALL, List.of(Changes.blanks(before.endWord(), before.lacking()))));
    }
    if (update.shape() == Shape.NEARLY_WHOLE) {
      found.add(mistake(update, update.windowCells() < panel.cells()));
    } else if (update.shape() == Shape.TEXT_IN_WINDOW) {
      found.add(
          mistake(update, true)
              .about("like text")
              .onlyIf(() -> updates.habits().unevenWindows().isException()));
    } else if (update.shape() == Shape.SHORT) {
      // A part of the whole glass does no lasting harm if a frame is drawn over it.
      boolean ofGlass = update.isForWholeGlass();
      long endWord = update.endWord();
      found.add(
          mistake(update, !ofGlass)
              .about(ofGlass ? "part of the glass" : "part of a window")
              .onlyIf(
                  () ->
                      !updates.habits().unevenWindows().isHabit()
                          && !(ofGlass && updates.pictures().frameEndWord() > endWord)));
    }
  }

  private String cause(Update update) {
    return "An update has %s, %s too few for its window, %s."
        .formatted(
            Text.count(update.words(), "byte"), update.lacking(), panel.describe(update.window()));
  }

  private Mistake mistake(Update update, boolean blamesWindow) {
    Payload payload = updates.payload();
    int chunk = payload.chunkLongerBy((int) -update.lacking());
    long gap = chunk < 0 ? update.words() : payload.chunkStart(chunk + 1);
    Site site =
        chunk < 0
            ? update.site()
            : update.siteOf(payload.chunkStart(chunk), payload.chunkLength(chunk));
    String cause =
        cause(update)
            + (chunk < 0 ? "" : " One of its transfers is that much shorter than the others.");
    String symptom = "Part of the window is not drawn, and whatever follows the gap is displaced.";
    Fix fit = changes.fitWindow(update);
    Fix pad = new Fix(PAD, SEND_ALL, List.of(Changes.blanks(update.wordAt(gap), update.lacking())));
    return Mistake.warning(site, cause, symptom)
        .size(update.lacking())
        .fixes(blamesWindow ? List.of(fit, pad) : List.of(pad, fit));
  }
}
