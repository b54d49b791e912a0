package dev.oledemu.cli.output.listing;

import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * Leaves out updates that repeat those just before them, as a program's frames do. An update is
 * some commands and the data after them. One with a finding is always shown.
 */
final class RepeatFolding {
  /** Enough for a grey frame that is sent in 16-byte pieces, or any in tiles of 8 by 8. */
  private static final int LONGEST_ROUND = 512;

  private static final int LONGEST_UPDATE = 64;

  /** Fewer rows than this are not worth a line that says that they are left out. */
  private static final int FEWEST_FOLDED = 4;

  private record Update(List<Row> rows, List<String> shape) {}

  private final Table table;
  private final List<Update> shown = new ArrayList<>();
  private final List<Update> held = new ArrayList<>();
  private List<Row> open = new ArrayList<>();

  /** The updates that are being repeated, or none. */
  private List<Update> round = List.of();

  private long rounds;
  private long foldedUntilNs;

  RepeatFolding(Table table) {
    this.table = table;
  }

  void add(Row row) {
    open.add(row);
    if (row.isData() || open.size() == LONGEST_UPDATE) {
      take(new Update(open, open.stream().map(Row::shape).toList()));
      open = new ArrayList<>();
    }
  }

  void finish() {
    unfold();
    open.forEach(table::row);
  }

  private void take(Update update) {
    boolean isPlain = update.rows().stream().allMatch(row -> row.findings().isEmpty());
    if (!round.isEmpty()
        && !(isPlain && round.get(held.size() % round.size()).shape().equals(update.shape()))) {
      unfold();
    }
    for (int i = shown.size() - 1; isPlain && round.isEmpty() && i >= 0; i--) {
      round =
          shown.get(i).shape().equals(update.shape())
              ? List.copyOf(shown.subList(i, shown.size()))
              : round;
    }
    if (round.isEmpty()) {
      show(update);
      return;
    }
    held.add(update);
    if (held.size() % round.size() == 0 && (rounds > 0 || rowsIn(held) >= FEWEST_FOLDED)) {
      rounds += held.size() / round.size();
      foldedUntilNs = update.rows().get(update.rows().size() - 1).endNs();
      held.clear();
    }
  }

  private void unfold() {
    if (rounds > 0) {
      table.remark(
          "... the last %s again, %s, until %s ms (pixels may differ; --all lists them)"
              .formatted(
                  rowsIn(round) == 1 ? "row" : rowsIn(round) + " rows",
                  Text.count(rounds, "time"),
                  Text.decimal(foldedUntilNs / 1e6, 3)));
      // What follows can repeat only what stands below this line.
      shown.clear();
    }
    held.forEach(this::show);
    held.clear();
    round = List.of();
    rounds = 0;
  }

  private void show(Update update) {
    update.rows().forEach(table::row);
    shown.add(update);
    if (shown.size() > LONGEST_ROUND) {
      shown.remove(0);
    }
  }

  private static int rowsIn(List<Update> updates) {
    return updates.stream().mapToInt(update -> update.rows().size()).sum();
  }
}
