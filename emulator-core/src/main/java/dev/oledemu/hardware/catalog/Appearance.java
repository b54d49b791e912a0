package dev.oledemu.hardware.catalog;

import static dev.oledemu.hardware.spec.Register.COM_REVERSE;
import static dev.oledemu.hardware.spec.Register.SEGMENT_REMAP;

import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.chip.DataPort;
import dev.oledemu.hardware.chip.Gddram;
import dev.oledemu.hardware.chip.Origins;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.panel.ColumnMap;
import dev.oledemu.hardware.panel.ShownPixels;
import dev.oledemu.hardware.panel.ShownRows;
import dev.oledemu.hardware.panel.Wiring;
import dev.oledemu.hardware.spec.Registers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a panel shows, and which word wrote each pixel. It is read from RAM and the registers, with
 * no scan, so it is quick enough to work out for every panel.
 */
public final class Appearance {
  /** The source of a pixel that still holds its power-on noise. */
  static final int NOISE = -1;

  /** The source of one in a row that is not driven, or that was written before the words. */
  static final int NONE = -2;

  /** More sources than a frame has, so that those of one picture do not share a place. */
  private static final int PLACES = 1 << 19;

  final PanelSpec panel;
  final int width;
  final int height;
  final boolean isLit;

  /** Whether it lacks the reference current. */
  final boolean isDim;

  /** Whether it shows RAM brightly and in order, either way up. */
  final boolean isUpright;

  /** How many pixels hold noise. */
  int noise;

  /** How many are in rows that are driven. */
  final int driven;

  private char @Nullable [] pixelOfSource;

  /** For each pixel: 8 times the number of the word that wrote it, and its place in that word. */
  final int[] sources;

  /** For each pixel: its value in RAM, or {@link #NOISE}. */
  final int[] pixels;

  /** Takes a chip that has had the words, with its origins tracked. */
  public Appearance(PanelSpec panel, Controller chip) {
    this.panel = panel;
    Wiring wiring = panel.wiring();
    Geometry geometry = chip.spec().geometry();
    width = wiring.width();
    height = wiring.height();
    isLit = chip.scan().running() && wiring.isPoweredBy(chip.drive());
    isDim = isLit && !wiring.hasIref(chip.drive());
    sources = new int[width * height];
    pixels = new int[width * height];
    Arrays.fill(sources, NONE);
    ShownRows rows = new ShownRows(wiring, chip.rowMap());
    driven = sources.length / wiring.lines() * (wiring.lines() - rows.undriven());
    int[] segments = new ColumnMap(wiring, geometry).segments(chip.drive().segLayout());
    read(chip, new ShownPixels(wiring, geometry, rows, chip.drive().segLayout()));
    Registers usual = new UsualSetup(panel).registers();
    boolean mirrored =
        (chip.registers().get(SEGMENT_REMAP) == usual.get(SEGMENT_REMAP))
            != (chip.registers().get(COM_REVERSE) == usual.get(COM_REVERSE));
    isUpright =
        isLit && !isDim && !mirrored && rows.scannedInOrder() && ColumnMap.strideOf(segments) != 0;
  }

  /** The pixel that shows a source, or -1. */
  int pixelOf(int source) {
    if (pixelOfSource == null) {
      pixelOfSource = new char[PLACES];
      for (int i = 0; i < sources.length; i++) {
        pixelOfSource[sources[i] & (PLACES - 1)] = (char) i;
      }
    }
    int pixel = pixelOfSource[source & (PLACES - 1)];
    return source >= 0 && sources[pixel] == source ? pixel : -1;
  }

  /** Whether nobody could tell it from the other. */
  boolean looksLike(Appearance other) {
    return isLit == other.isLit
        && (!isLit
            || (width == other.width
                && isDim == other.isDim
                && Arrays.equals(pixels, other.pixels)));
  }

  private void read(Controller chip, ShownPixels shown) {
    Origins origins = chip.origins();
    Gddram ram = chip.ram();
    DataPort port = chip.port();
    for (int i = 0; i < sources.length; i++) {
      int row = shown.row(i / width);
      int segment = shown.segment(i % width);
      if (row >= 0 && segment >= 0) {
        long word = origins.word(row, segment);
        boolean unwritten = word == Origins.NEVER_WRITTEN;
        int source = (int) (word * Byte.SIZE + port.placeInCell(row, segment)) & Integer.MAX_VALUE;
        sources[i] = word >= 0 ? source : unwritten ? NOISE : NONE;
        pixels[i] = unwritten ? NOISE : ram.pixel(row, segment);
        noise += unwritten ? 1 : 0;
      }
    }
  }
}
