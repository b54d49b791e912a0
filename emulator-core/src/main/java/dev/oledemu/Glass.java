package dev.oledemu;

import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.panel.ColumnMap;
import dev.oledemu.hardware.panel.EvenLight;
import dev.oledemu.hardware.panel.LightMeter;
import dev.oledemu.hardware.panel.LightRenderer;
import dev.oledemu.hardware.panel.PixelRenderer;
import dev.oledemu.hardware.panel.RowFinder;
import dev.oledemu.hardware.panel.Wiring;
import dev.oledemu.hardware.scan.Scan;
import dev.oledemu.model.Style;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A live view of the last frame that the display completed. It is dark from the moment that the
 * display is switched off. The {@code copy} methods allocate nothing, for use in a simulator's
 * loop.
 */
public final class Glass {
  private final Scan scan;
  private final Wiring wiring;
  private final Supplier<LightMeter> meters;
  private final Eye eye;
  private final PixelRenderer renderer;
  private final RowFinder rows;
  private final ColumnMap columns;
  private @Nullable LightMeter meter;
  private @Nullable EvenLight evenLight;

  Glass(Scan scan, Wiring wiring, Geometry geometry, Supplier<LightMeter> meters, Eye eye) {
    this.eye = eye;
    this.scan = scan;
    this.wiring = wiring;
    this.meters = meters;
    this.renderer = PixelRenderer.of(wiring, geometry);
    this.rows = new RowFinder(wiring);
    this.columns = new ColumnMap(wiring, geometry);
  }

  /** The width in pixels. */
  public int width() {
    return wiring.width();
  }

  /** The height in pixels. */
  public int height() {
    return wiring.height();
  }

  /** When the frame's first row started. */
  public long startNs() {
    return scan.finished().startNs();
  }

  /** When the frame's last row ended, or the display was switched off. */
  public long endNs() {
    return scan.finished().endNs();
  }

  /** The frame as a picture that stays as it is. */
  public Frame frame(Style style) {
    int[] argb = new int[width() * height()];
    copyArgb(style, argb);
    return new Frame(width(), height(), argb);
  }

  /**
   * Fills an array with a byte for each pixel, row by row: its level from 0 to 255, or that of its
   * brightest colour.
   */
  public void copyPixels(byte[] pixels) {
    Objects.checkFromIndexSize(0, width() * height(), pixels.length);
    renderer.levels(scan.finished(), pixels);
  }

  /** Fills an array with opaque ARGB pixels, row by row. */
  public void copyArgb(Style style, int[] pixels) {
    Objects.checkFromIndexSize(0, width() * height(), pixels.length);
    if (style == Style.PIXELS) {
      renderer.argb(scan.finished(), pixels);
      return;
    }
    LightMeter seen = eye.seenAt(scan.finished());
    if (seen != null) {
      LightRenderer.argb(seen, pixels);
    } else if (!evenLight().draw(scan.finished(), pixels)) {
      LightRenderer.argb(measured(), pixels);
    }
  }

  /**
   * A pixel's light, as a share of a full-on pixel under the panel's usual set-up. It can pass 1.
   * On colour glass it is the mean of the three colours.
   */
  public double light(int x, int y) {
    return measured().share(Objects.checkIndex(x, width()), Objects.checkIndex(y, height()));
  }

  /** The row of {@link Ram} that a row of the glass showed, or -1 if it was not lit. */
  public int ramRow(int y) {
    return wiring.pins().transposed() ? segmentAt(y, firstLitLine()) : ramLineAt(y);
  }

  /** The segment of {@link Ram} that a pixel showed, or -1 if it was not driven. */
  public int ramSegment(int x, int y) {
    return wiring.pins().transposed()
        ? ramLineAt(x)
        : segmentAt(x * wiring.pins().segsPerPixel(), y);
  }

  /** What the scan showed of RAM on one of the glass's COM pins. */
  private int ramLineAt(int com) {
    rows.find(scan.finished());
    return rows.line(com) == RowFinder.DARK ? -1 : scan.finished().ramRow(rows.line(com));
  }

  /** What one of its SEG pins showed meanwhile. */
  private int segmentAt(int seg, int com) {
    return ramLineAt(com) < 0
        ? -1
        : columns.segments(rows.drive(scan.finished(), com).segLayout())[seg];
  }

  private int firstLitLine() {
    rows.find(scan.finished());
    return IntStream.range(0, wiring.lines())
        .filter(com -> rows.line(com) != RowFinder.DARK)
        .findFirst()
        .orElse(0);
  }

  private EvenLight evenLight() {
    if (evenLight == null) {
      evenLight = new EvenLight(meter(), scan.finished().geometry());
    }
    return evenLight;
  }

  private LightMeter measured() {
    meter().measure(scan.finished());
    return meter();
  }

  private LightMeter meter() {
    if (meter == null) {
      meter = meters.get();
    }
    return meter;
  }
}
