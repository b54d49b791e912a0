package dev.oledemu.diagnosis.rules.picture;

import static dev.oledemu.hardware.spec.Register.ADDRESS_MODE;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Area;
import dev.oledemu.diagnosis.intent.Payload;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.hardware.chip.DataPort;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.model.Change;
import dev.oledemu.model.Layout;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.stream.IntStream;

/**
 * A picture's bytes are in another order than the chip takes. No byte shows that, but the picture
 * is much smoother when it is read the other way. Only the last whole picture is looked at.
 */
public final class DataLayout extends Check implements Check.OnUpdate {
  /** The share of its roughness that a picture keeps at most, when read the right way. */
  private static final double SMOOTHER = 0.75;

  private final Series series;

  public DataLayout(Bench bench) {
    super(bench);
    series = new Series(bench);
  }

  @Override
  public void judge(Update update, Findings findings) {
    boolean eightfold =
        !bench.geometry().colour() && update.words() == 8L * bench.glassCells() && !update.isFill();
    if (eightfold && hasTwoValues(bench.updates.payload())) {
      Operation repack =
          new Operation.Reorder(
              update.words(), Layout.BYTE_A_PIXEL, bench.glassWidth(), bench.glassPages());
      findings.add(
          new Suspicion(
                  Rule.DATA_LAYOUT,
                  Severity.WARNING,
                  update.site(),
                  "An update has "
                      + Text.count(update.words(), "byte")
                      + " of two values, so it probably has a byte for each pixel. The chip takes eight pixels a byte.",
                  "The picture is stretched, and drawn over itself eight times.")
              .about(-1)
              .fix("", new Change(update.firstWord(), repack)));
    }
  }

  @Override
  public void remember(Update update) {
    series.add(update);
  }

  @Override
  public void conclude(Findings verdict) {
    Series last = series.soFar();
    last.area()
        .filter(area -> !bench.settings.scrolled())
        .flatMap(
            area ->
                new Layouts(inRam(area), area, last.isVertical(), bench.geometry().colour())
                    .likeliest(SMOOTHER))
        .ifPresent(layout -> verdict.add(explain(last, layout)));
  }

  private static boolean hasTwoValues(Payload payload) {
    return IntStream.range(0, payload.length())
            .map(i -> payload.bytes()[i])
            .filter(value -> value != 0)
            .distinct()
            .limit(2)
            .count()
        == 1;
  }

  /** The bytes page by page, with the remaps undone. */
  private byte[] inRam(Area area) {
    DataPort port = bench.chip.port();
    int cellBytes = bench.geometry().cellBytes();
    byte[] bytes = new byte[area.cells() * cellBytes];
    for (int i = 0; i < area.cells(); i++) {
      int cell =
          port.remapColour(
              bench
                  .chip
                  .ram()
                  .cell(
                      area.top() + i / area.width(),
                      port.segmentOf(area.left() + i % area.width())));
      bytes[i * cellBytes] = (byte) (cell >> (8 * (cellBytes - 1)));
      bytes[i * cellBytes + cellBytes - 1] = (byte) cell;
    }
    return bytes;
  }

  private Suspicion explain(Series last, Layout layout) {
    boolean swapped = layout == Layout.LOW_BYTE_FIRST;
    String taken =
        switch (layout) {
          case LOW_BYTE_FIRST -> "The chip takes the high byte first.";
          case PAGE_ORDER -> "But the addressing mode is vertical.";
          case COLUMN_ORDER -> "That suits vertical mode, but the chip fills page by page.";
          default -> "The chip takes a byte as 8 pixels of a column, the top one in bit 0.";
        };
    Suspicion suspicion =
        new Suspicion(
            Rule.DATA_LAYOUT,
            Severity.WARNING,
            last.site(),
            "The picture is probably laid out "
                + layout.description()
                + ": read that way, it is far "
                + (swapped ? "more natural. " : "smoother. ")
                + taken,
            swapped ? "The colours are wrong, and shades are noisy." : "The picture is scrambled.");
    if (layout == Layout.PAGE_ORDER) {
      suspicion.fix("", bench.remedies.makeUsual(ADDRESS_MODE));
    }
    if (swapped || !bench.geometry().colour()) {
      suspicion.fix(
          layout == Layout.COLUMN_ORDER
              ? "Or keep the data, and send 20 01 for vertical mode."
              : "",
          last.reordered(layout));
    }
    if (layout == Layout.COLUMN_ORDER) {
      suspicion.fix(
          "",
          bench.remedies.set(
              ADDRESS_MODE, bench.chip.spec().addressModes().indexOf(AddressMode.VERTICAL)));
    }
    return suspicion;
  }
}
