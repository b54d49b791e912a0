package dev.oledemu.diagnosis.search;

import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.diagnosis.edit.TransferIndex;
import dev.oledemu.diagnosis.mend.Fix;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.model.Change;
import dev.oledemu.model.Layout;
import dev.oledemu.model.Operation;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Edits that take out, space out, rejoin or reorder data. */
final class DataEdits {
  // Each edit costs a replay, so these bound how many there are.

  // Transfers are joined this near to a wrong word, and this near to either end of the traffic.
  private static final int NEAR_TRANSFERS = 2;
  private static final int OUTER_TRANSFERS = 80;

  private final Blame blame;

  private final PanelState panel;

  DataEdits(Blame blame) {
    this.blame = blame;

    panel = blame.outcome.checks().panel();
  }

  /**
   * A rule's own fixes at other places: it can tell how many bytes are extra or missing, and the
   * picture tells where.
   */
  Stream<List<Change>> movedFixes(Suspicion suspicion) {
    return suspicion.fixes().stream()
        .map(Fix::changes)
        .filter(changes -> changes.size() == 1)
        .map(changes -> changes.get(0).operation())
        .filter(only -> only instanceof Operation.Blanks || only instanceof Operation.Drop)
        .flatMap(only -> wrongWords().map(word -> List.of(new Change(word, only))));
  }

  /** The rest of a transfer that was cut in two can begin with what passes for a control byte. */
  Stream<List<Change>> joins(TransferIndex index) {
    Stream<Long> suspected =
        blame
            .suspected()
            .map(span -> span.ofTransfers() ? span.first() : index.transferOf(span.first()));
    LongStream near =
        Stream.concat(suspected, blame.wrongWords.stream().map(index::transferOf))
            .flatMapToLong(at -> LongStream.rangeClosed(at - NEAR_TRANSFERS, at + NEAR_TRANSFERS));
    LongStream outer =
        LongStream.range(0, index.count())
            .filter(at -> at < OUTER_TRANSFERS || at >= index.count() - OUTER_TRANSFERS);
    return LongStream.concat(near, outer)
        .filter(transfer -> transfer >= 0 && transfer < index.count())
        .mapToObj(transfer -> List.of(new Change(transfer, new Operation.Join())));
  }

  /** The last picture in each other layout. Colours are swapped pixel by pixel, in any window. */
  Stream<List<Change>> layouts() {
    Span picture = blame.ram.writtenBy();
    if (panel.geometry().colour()) {
      Operation swap = new Operation.Reorder(picture.count() + 1, Layout.LOW_BYTE_FIRST, 1, 1);
      return picture.first() > 0
          ? Stream.of(List.of(new Change(picture.first() - 1, swap)))
          : Stream.empty();
    }
    return EnumSet.range(Layout.COLUMN_ORDER, Layout.TOP_ROW_IN_HIGH_BIT).stream()
        .filter(
            layout ->
                picture.count() > 0 && panel.geometry().monochrome() && panel.width() % 8 == 0)
        .map(layout -> new Operation.Reorder(picture.count(), layout, panel.width(), panel.pages()))
        .map(reorder -> List.of(new Change(picture.first(), reorder)));
  }

  /** A pixel's origin is its last word, and any of its words can be the wrong one. */
  private Stream<Long> wrongWords() {
    int cellWords = blame.outcome.checks().chip().port().format().words();
    return blame.wrongWords.stream()
        .flatMap(word -> LongStream.range(0, cellWords).mapToObj(back -> word - back))
        .filter(word -> word >= 0);
  }
}
