package dev.oledemu.diagnosis.search;

import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.diagnosis.edit.TransferIndex;
import dev.oledemu.diagnosis.mend.Changes;
import dev.oledemu.diagnosis.observe.CommandHistory;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.model.Change;
import dev.oledemu.model.Layout;
import dev.oledemu.model.Operation;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Edits that take out, space out, rejoin or reorder data. */
final class DataEdits {
  // Each edit costs a replay, so these bound how many there are. So many stray bytes are left out.
  private static final int MOST_STRAY = 8;

  // Transfers are joined this near to a wrong word, and this near to either end of the traffic.
  private static final int NEAR_TRANSFERS = 2;
  private static final int OUTER_TRANSFERS = 80;

  /** Lost bytes are looked for in so many of the last updates: a few frames of pages. */
  private static final int LAST_UPDATES = 40;

  /** A page and the two halves of a column, or one axis of a window. */
  private static final int ADDRESSING_BYTES = 3;

  private final Blame blame;
  private final CommandHistory history;
  private final PanelState panel;

  DataEdits(Blame blame) {
    this.blame = blame;
    history = blame.history;
    panel = blame.outcome.checks().panel();
  }

  /**
   * A rule's own fixes at other places: it can tell how many bytes are extra or missing, and the
   * picture tells where.
   */
  Stream<List<Change>> movedFixes(Suspicion suspicion) {
    return suspicion.fixes().stream()
        .filter(fix -> fix.changes().size() == 1)
        .map(fix -> fix.changes().get(0))
        .flatMap(
            only ->
                Stream.concat(wrongWords(), Stream.of(only.at()))
                    .flatMap(word -> variants(only.operation(), word)))
        .map(List::of);
  }

  Stream<List<Change>> strayBytes() {
    return wrongWords()
        .flatMap(
            word ->
                IntStream.rangeClosed(1, MOST_STRAY)
                    .mapToObj(count -> List.of(Changes.drop(word, count))));
  }

  /** The rest of a transfer that was cut in two can begin with what passes for a control byte. */
  Stream<List<Change>> joins(TransferIndex index) {
    Stream<Long> suspected =
        blame
            .suspected()
            .map(span -> span.ofTransfers() ? span.first() : index.transferOf(span.first()));
    Stream<Long> near =
        Stream.concat(suspected, blame.wrongWords.stream().map(index::transferOf))
            .flatMap(
                transfer ->
                    LongStream.rangeClosed(transfer - NEAR_TRANSFERS, transfer + NEAR_TRANSFERS)
                        .boxed());
    Stream<Long> outer =
        LongStream.range(0, index.count())
            .filter(
                transfer ->
                    transfer < OUTER_TRANSFERS || transfer >= index.count() - OUTER_TRANSFERS)
            .boxed();
    return Stream.concat(near, outer)
        .filter(transfer -> transfer >= 0 && transfer < index.count())
        .map(transfer -> List.of(new Change(transfer, new Operation.Join())));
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
        .filter(layout -> picture.count() > 0 && panel.width() % 8 == 0)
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

  private List<Integer> addressingBefore(long word) {
    return history.bytes(word - ADDRESSING_BYTES, ADDRESSING_BYTES);
  }

  private Stream<Change> variants(Operation operation, long word) {
    if (operation instanceof Operation.Blanks blanks) {
      return Stream.concat(
          Stream.of(new Change(word, operation)), earlierCopies(word, (int) blanks.count()));
    }
    return operation instanceof Operation.Drop
        ? Stream.of(new Change(word, operation))
        : Stream.empty();
  }

  /**
   * Bytes that are lost from an update may have been sent with an earlier one to the same place.
   */
  private Stream<Change> earlierCopies(long word, int count) {
    long start = history.previousCommandWord(word - 1) + 1;
    List<Integer> addressing = addressingBefore(start);
    return history.outerRuns(0, 0, LAST_UPDATES).stream()
        .map(Span::end)
        .filter(
            earlier ->
                earlier + word - start + count <= start
                    && addressingBefore(earlier).equals(addressing))
        .map(earlier -> new Change(word, new Operation.Resend(earlier + word - start, count)));
  }
}
