package dev.oledemu.diagnosis.rules.update;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.intent.Roughness;
import dev.oledemu.diagnosis.intent.Shape;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.diagnosis.intent.Updates;
import dev.oledemu.diagnosis.mend.AddressChanges;
import dev.oledemu.diagnosis.mend.Changes;
import dev.oledemu.diagnosis.mend.Fix;
import dev.oledemu.diagnosis.observe.Area;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.model.Change;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An update goes on after its window is full, and is drawn over its own start. */
public record LongUpdate(PanelState panel, Updates updates, AddressChanges changes)
    implements Check.OnUpdate {
  @Override
  public void judge(Update update, Mistakes found) {
    if (update.shape() == Shape.LONG) {
      found.add(mistake(update));
    } else if (update.shape() == Shape.OVER_AGAIN) {
      // A small animation does the same, but not just once.
      found.add(
          mistake(update)
              .about("over again")
              .onlyIf(() -> updates.habits().unevenWindows().isException()));
    }
  }

  private Mistake mistake(Update update) {
    long surplus =
        update.isWhole()
            ? update.words() - update.pictureWords()
            : update.words() % update.pictureWords();
    int chunk = updates.payload().chunkLongerBy((int) surplus);
    long from =
        chunk < 0
            ? smoothestCut(update, (int) surplus)
            : updates.payload().chunkStart(chunk + 1) - surplus;
    String cause =
        "An update has %s, %s too many for its window, %s."
                .formatted(
                    Text.count(update.words(), "byte"), surplus, panel.describe(update.window()))
            + (chunk < 0 ? "" : " One of its transfers is that much longer than the others.");
    String symptom =
        "The last bytes wrap to the window's start, and whatever follows the extra ones is displaced.";
    Fix fit = changes.fitWindow(update);
    Fix drop =
        new Fix(
            "drop",
            "Which bytes are the extra ones is a guess.",
            List.of(Changes.drop(update.wordAt(from), surplus)));
    return Mistake.warning(update.siteOf(from, surplus), cause, symptom)
        .size(surplus)
        .fixes(List.of(nextTile(update)))
        .fixes(update.cells() <= panel.cells() ? List.of(fit, drop) : List.of(drop, fit));
  }

  /** Gives the second of two tiles the window that it lacks, where those before go in a row. */
  private Fix nextTile(Update update) {
    Update before = updates.back(1);
    Area next = Area.at(update.window().right() + 1, update.page(), update.width(), update.pages());
    boolean isTwoTiles =
        before != null
            && before.width() == update.width()
            && 2 * before.words() == update.words()
            && before.shape() == Shape.WHOLE
            && next.right() <= panel.area().right();
    List<Register> axes =
        update.addressing().setsPage()
            ? List.of(Register.COLUMN_START, Register.PAGE_START)
            : List.of(Register.COLUMN_START);
    List<Change> changes = new ArrayList<>();
    if (isTwoTiles) {
      List<Integer> window =
          new ArrayList<>(panel.spec().encode(next.asWindowIn(panel.registers()), axes));
      window.addAll(panel.spec().encodeWriteRam());
      changes.add(Changes.insert(update.wordAt(update.words() / 2), window));
    }
    return new Fix("next tile", "Each tile needs its own window.", changes);
  }

  /**
   * Where the extra bytes start: at the start or at the end, by which leaves the smoother picture.
   */
  private long smoothestCut(Update update, int surplus) {
    byte[] bytes = updates.payload().bytes();
    int size = (int) update.pictureWords();
    if (updates.payload().length() != size + surplus
        || surplus >= size
        || update.cellWords() != panel.geometry().cellBytes()) {
      return update.words() - surplus;
    }

    long withoutLast =
        Roughness.of(Arrays.copyOfRange(bytes, 0, size), update.width(), panel.geometry());
    long withoutFirst =
        Roughness.of(
            Arrays.copyOfRange(bytes, surplus, size + surplus), update.width(), panel.geometry());
    return withoutFirst < withoutLast ? 0 : size;
  }
}
