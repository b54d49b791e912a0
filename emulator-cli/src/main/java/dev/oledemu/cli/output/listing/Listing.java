package dev.oledemu.cli.output.listing;

import dev.oledemu.model.Finding;
import dev.oledemu.model.ListingEntry;
import dev.oledemu.text.Text;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes rows of a bus listing's entries, and puts each finding under the row in which it arises.
 */
public final class Listing {
  private static final int MOST_BYTES = 6;
  private static final int BYTES_OF_A_RUN = 3;

  private final Table table;
  private final @Nullable RepeatFolding folding;
  private final Deque<Finding> findings;
  private @Nullable ListingEntry control;

  /** Writes the heading at once. */
  public Listing(Writer out, int width, String placeUnit, List<Finding> findings, boolean folds) {
    table = new Table(out, width);
    folding = folds ? new RepeatFolding(table) : null;
    this.findings =
        new ArrayDeque<>(
            findings.stream().sorted(Comparator.comparingLong(Finding::timeNs)).toList());
    table.heading(placeUnit);
  }

  /** Whether it is a control byte with nothing wrong, which needs no row of its own. */
  public static boolean isPlainControl(ListingEntry entry) {
    return entry.kind() == ListingEntry.Kind.CONTROL && entry.meaning().isEmpty();
  }

  public void add(ListingEntry entry) {
    if (isPlainControl(entry)) {
      control = entry;
      return;
    }
    List<Finding> arising = new ArrayList<>();
    while (!findings.isEmpty() && findings.getFirst().timeNs() <= entry.endNs()) {
      arising.add(findings.removeFirst());
    }
    Row row =
        new Row(
            entry.timeNs(),
            entry.endNs(),
            entry.place(),
            (control == null ? "" : bytesOf(control) + " ") + bytesOf(entry),
            entry.name() + (entry.meaning().isEmpty() ? "" : ": " + entry.meaning()),
            entry.kind() == ListingEntry.Kind.DATA || entry.kind() == ListingEntry.Kind.OTHER,
            arising);
    control = null;
    if (folding == null) {
      table.row(row);
    } else {
      folding.add(row);
    }
  }

  public void finish() {
    if (folding != null) {
      folding.finish();
    }
    findings.forEach(table::finding);
  }

  private static String bytesOf(ListingEntry entry) {
    if (entry.kind() == ListingEntry.Kind.CONTROL) {
      return "[" + Text.hex(entry.words()) + "]";
    }
    boolean isCut = entry.kind() != ListingEntry.Kind.COMMAND && entry.wordCount() > MOST_BYTES;
    return isCut
        ? Text.hex(entry.words().stream().limit(BYTES_OF_A_RUN).toList()) + " ..."
        : Text.hex(entry.words());
  }
}
