package dev.oledemu.diagnosis.search;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Suspect;
import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.diagnosis.edit.TransferIndex;
import dev.oledemu.model.Change;
import dev.oledemu.model.Layout;
import dev.oledemu.model.Operation;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Edits that take out, space out, rejoin or reorder data. */
final class DataEdits {
  private static final int MOST_STRAY = 8;
  private static final int OUTER_TRANSFERS = 80;

  private final Blame blame;
  private final Bench bench;

  DataEdits(Blame blame) {
    this.blame = blame;
    this.bench = blame.bench;
  }

  /** A rule can tell how many bytes are extra or missing, and the picture tells where. */
  Stream<Candidate> movedFixes() {
    List<Candidate> moved = new ArrayList<>();
    for (Suspect suspect : blame.outcome.suspects()) {
      for (Suspect.Fix fix : suspect.fixes()) {
        if (fix.edit().changes().size() == 1) {
          Change only = fix.edit().changes().get(0);
          Stream.concat(wrongWords(), Stream.of(only.at()))
              .flatMap(word -> variants(only.operation(), word))
              .forEach(change -> moved.add(new Candidate(List.of(change), suspect)));
        }
      }
    }
    return moved.stream();
  }

  Stream<Candidate> strayBytes() {
    return wrongWords()
        .flatMap(
            word ->
                IntStream.rangeClosed(1, MOST_STRAY)
                    .mapToObj(count -> Candidate.of(new Change(word, new Operation.Drop(count)))));
  }

  /** The rest of a transfer that was cut in two can begin with what passes for a control byte. */
  Stream<Candidate> joins(TransferIndex index) {
    Stream<Long> suspected =
        blame
            .suspected()
            .map(span -> span.ofTransfers() ? span.first() : index.transferOf(span.first()));
    Stream<Long> near =
        Stream.concat(suspected, blame.wrongWords.stream().map(index::transferOf))
            .flatMap(transfer -> LongStream.rangeClosed(transfer - 2, transfer + 2).boxed());
    Stream<Long> outer =
        LongStream.range(0, index.count())
            .filter(
                transfer ->
                    transfer < OUTER_TRANSFERS || transfer >= index.count() - OUTER_TRANSFERS)
            .boxed();
    return Stream.concat(near, outer)
        .filter(transfer -> transfer >= 0 && transfer < index.count())
        .map(transfer -> Candidate.of(new Change(transfer, new Operation.Join())));
  }

  /** The last picture in each other layout. Colours are swapped pixel by pixel, in any window. */
  Stream<Candidate> layouts() {
    Span picture = blame.sight.writtenBy();
    if (bench.geometry().colour()) {
      Operation swap = new Operation.Reorder(picture.count() + 1, Layout.LOW_BYTE_FIRST, 1, 1);
      return picture.first() > 0
          ? Stream.of(Candidate.of(new Change(picture.first() - 1, swap)))
          : Stream.empty();
    }
    return EnumSet.range(Layout.COLUMN_ORDER, Layout.TOP_ROW_IN_HIGH_BIT).stream()
        .filter(layout -> picture.count() > 0 && bench.glassWidth() % 8 == 0)
        .map(
            layout ->
                Candidate.of(
                    new Change(
                        picture.first(),
                        new Operation.Reorder(
                            picture.count(), layout, bench.glassWidth(), bench.glassPages()))));
  }

  /** A pixel's origin is its last word, and any of its words can be the wrong one. */
  private Stream<Long> wrongWords() {
    int cellWords = bench.chip.port().format().words();
    return blame.wrongWords.stream()
        .flatMap(word -> LongStream.range(0, cellWords).mapToObj(back -> word - back))
        .filter(word -> word >= 0);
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
    long start = bench.history.previousCommandWord(word - 1) + 1;
    List<Integer> addressing = bench.history.bytes(start - 3, 3);
    return bench.history.outerRuns(0, 0, 40).stream()
        .map(run -> run.firstWord() + run.length())
        .filter(
            earlier ->
                earlier + word - start + count <= start
                    && bench.history.bytes(earlier - 3, 3).equals(addressing))
        .map(earlier -> new Change(word, new Operation.Resend(earlier + word - start, count)));
  }
}
