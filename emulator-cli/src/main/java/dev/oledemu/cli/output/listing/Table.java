package dev.oledemu.cli.output.listing;

import dev.oledemu.cli.io.Wrapping;
import dev.oledemu.model.Finding;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;

/** Lays rows out in columns that fit a width. */
final class Table {
  private static final int ROOMY_FROM = 100;
  private static final int NARROWEST = 30;
  private static final int NARROWEST_MEANING = 24;

  private final Writer out;
  private final int width;
  private final int timeWidth;
  private final int placeWidth;
  private final int bytesWidth;

  Table(Writer out, int columns) {
    this.out = out;
    width = Math.max(NARROWEST, columns);
    timeWidth = width < ROOMY_FROM ? 12 : 14;
    placeWidth = width < ROOMY_FROM ? 8 : 10;
    bytesWidth = width < ROOMY_FROM ? 18 : 24;
  }

  void heading(String placeUnit) {
    cells("time (ms)", placeUnit, "bytes", "meaning");
  }

  void row(Row row) {
    cells(
        BigDecimal.valueOf(row.timeNs(), 6).toPlainString(),
        Long.toString(row.place()),
        row.bytes(),
        row.meaning());
    row.findings().forEach(this::finding);
  }

  void finding(Finding finding) {
    remark("^ " + finding.severity().id() + " " + finding.rule().id() + ": " + finding.message());
  }

  /** Text that stands under the bytes. */
  void remark(String text) {
    int indent = width < 2 * NARROWEST ? 2 : timeWidth + placeWidth + 2;
    String hanging = "";
    for (String line : Wrapping.lines(text, width - indent - 2)) {
      write(" ".repeat(indent) + hanging + line);
      hanging = "  ";
    }
  }

  private void cells(String time, String place, String bytes, String meaning) {
    String lead =
        " ".repeat(Math.max(0, timeWidth - time.length()))
            + time
            + " ".repeat(Math.max(1, placeWidth - place.length()))
            + place
            + "  ";
    int room = width - lead.length() - bytesWidth;
    if (room < NARROWEST_MEANING) {
      Wrapping.lines(lead + bytes, width).forEach(this::write);
      Wrapping.lines(meaning, width - 4).forEach(line -> write("    " + line));
      return;
    }
    List<String> left =
        width == Wrapping.UNLIMITED ? List.of(bytes) : Wrapping.lines(bytes, bytesWidth - 1);
    List<String> right = Wrapping.lines(meaning, room);
    for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
      String some = i < left.size() ? left.get(i) : "";
      write(
          (i == 0 ? lead : " ".repeat(lead.length()))
              + some
              + " ".repeat(Math.max(1, bytesWidth - some.length()))
              + (i < right.size() ? right.get(i) : ""));
    }
  }

  private void write(String line) {
    try {
      out.write(line.stripTrailing() + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
