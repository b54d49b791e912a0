package dev.oledemu.diagnosis.search;

import dev.oledemu.diagnosis.check.Checks;
import dev.oledemu.diagnosis.check.Trait;
import dev.oledemu.diagnosis.intent.Pictures;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.diagnosis.observe.Area;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.hardware.chip.DataPort;
import dev.oledemu.hardware.drive.DisplayMode;
import dev.oledemu.hardware.panel.ShownRows;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.model.Change;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Judges a replay by the picture that the driver meant. That the rules fall silent proves nothing,
 * since they proposed the edits.
 *
 * <p>The glass must show RAM in order, as the usual set-up does either way up, or in a quarter turn
 * for data that goes down the glass. Each pixel must then be vouched for: by the last whole frame,
 * laid out in the glass's shape; or, if it was drawn after that or there is no frame, by being what
 * the driver itself put there, with no edit near it.
 */
final class MeantPicture {
  private final Checks asSent;
  private final Checks mended;
  private final PanelState panel;
  private final Area glass;
  private final Pictures pictures;

  /** The number of each data word of the last frame; none if there is no frame. */
  private final long[] frame;

  private final boolean keepsLaterUpdates;

  /** Takes the replay of the driver's own bytes, that with the edits, and those edits. */
  MeantPicture(Outcome asSent, Outcome mended, List<Attempt> edits) {
    keepsLaterUpdates = edits.stream().allMatch(MeantPicture::keepsLaterUpdates);
    this.asSent = asSent.checks();
    this.mended = mended.checks();
    panel = this.mended.panel();
    glass = panel.area();
    pictures = this.mended.updates().pictures();
    frame = lastFrame();
  }

  boolean isShown() {
    ShownRows rows = panel.rows();
    int firstRow = frame.length == 0 ? 0 : panel.geometry().firstLineOf(glass.left(), glass.top());
    boolean inOrder =
        rows.unbroken() && rows.first() == firstRow && !panel.visibleRam().isScrambled();
    boolean mirrored = panel.isUsual(Register.SEGMENT_REMAP) != panel.isUsual(Register.COM_REVERSE);
    return inOrder
        && mirrored == pictures.transposes()
        && panel.mode() == DisplayMode.NORMAL
        && panel.isUsual(Register.COLOUR_REMAP)
        && IntStream.range(0, glass.cells()).allMatch(this::isVouchedFor);
  }

  private boolean isVouchedFor(int cell) {
    int column = cell % glass.width();
    int page = cell / glass.width();
    DataPort port = mended.chip().port();
    int segment = port.segmentOf(glass.left() + column);
    int row = port.pageOf(glass.top() + page) * panel.geometry().rowsPerPage();
    long origin = mended.chip().origins().word(row, segment);
    if (frame.length > 0 && origin <= frame[frame.length - 1]) {
      int place = pictures.orderInFrame(column, page, isVertical(asSent) && isVertical(mended));
      return origin == frame[(place + 1) * cellWords() - 1];
    }
    return keepsLaterUpdates
        && port.usualWordsAt(glass.top() + page, glass.left() + column)
            == asSent.chip().port().usualWordsAt(glass.top() + page, glass.left() + column);
  }

  /** Whether an edit ends before the updates that no frame vouches for. A hunch needs a frame. */
  private static boolean keepsLaterUpdates(Attempt step) {
    Pictures pictures = step.after().checks().updates().pictures();
    boolean hasFrame = pictures.frameEndWord() > 0;
    long end = hasFrame ? pictures.frameEndWord() : step.isHunch() ? 0 : pictures.firstDrawnWord();
    long endTransfer = pictures.frameEndTransfer();
    Predicate<Change> isEarlier =
        each ->
            each.at() + (each.times() - 1) * each.stride()
                < (each.operation().actsOnTransfers() ? endTransfer : end);
    return step.suspicion().is(Trait.BESIDE_PICTURE)
        || step.fix().changes().stream().allMatch(isEarlier);
  }

  private static boolean isVertical(Checks replay) {
    Update latest = replay.updates().back(0);
    return latest != null && latest.mode() == AddressMode.VERTICAL;
  }

  private int cellWords() {
    return mended.chip().port().format().words();
  }

  /** A scroll moves a frame away from where it was laid. */
  private long[] lastFrame() {
    long word = pictures.frameEndWord();
    if (word == 0 || mended.traffic().settings().scrolled()) {
      return new long[0];
    }
    long[] words = new long[glass.cells() * cellWords()];
    for (int left = words.length; left > 0; ) {
      if (mended.traffic().history().previousCommandWord(--word) != word || word < 0) {
        words[--left] = word;
      }
    }
    return words;
  }
}
