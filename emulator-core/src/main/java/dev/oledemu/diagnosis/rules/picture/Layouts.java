package dev.oledemu.diagnosis.rules.picture;

import dev.oledemu.diagnosis.edit.Reordering;
import dev.oledemu.diagnosis.intent.Roughness;
import dev.oledemu.diagnosis.observe.Area;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.model.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** One picture, as it would be if its bytes had been meant in each other layout. */
final class Layouts {
  /** Red, green, blue, and their pairs. */
  private static final Set<Integer> PRIMARIES =
      Set.of(0xF800, 0x07E0, 0x001F, 0xFFE0, 0xF81F, 0x07FF);

  // With fewer pixels or shades than these, a picture is too plain to tell by.
  private static final int FEWEST_PRIMARIES = 32;
  private static final int FEWEST_SHADES = 32;

  /**
   * Swapped primaries must outnumber the right ones by this much, so that a photograph does not
   * count.
   */
  private static final int SWAPPED_PER_RIGHT = 8;

  private final byte[] shown;
  private final byte[] sent;
  private final Area area;
  private final boolean vertical;
  private final Geometry geometry;

  /** Takes the bytes page by page, and whether they were sent column by column. */
  Layouts(byte[] shown, Area area, boolean vertical, Geometry geometry) {
    this.shown = shown;
    this.area = area;
    this.vertical = vertical;
    this.geometry = geometry;
    this.sent = vertical ? transposed(shown, area.width(), area.pages()) : shown;
  }

  /**
   * The layout in which the picture is smoothest, if that is clearly smoother than as it is shown.
   */
  Optional<Layout> likeliest() {
    if (geometry.colour() && hasSwappedPrimaries()) {
      return Optional.of(Layout.LOW_BYTE_FIRST);
    }
    long roughness = roughnessOf(shown);
    if (Roughness.isPattern(sent)) {
      return Optional.empty();
    }
    Layout best = null;
    long least = roughness;
    for (Layout layout : others()) {
      long other = roughnessAs(layout);
      best = other < least ? layout : best;
      least = Math.min(least, other);
    }
    return Optional.ofNullable(Roughness.isClearlySmoother(least, roughness) ? best : null);
  }

  private List<Layout> others() {
    List<Layout> others =
        new ArrayList<>(List.of(vertical ? Layout.PAGE_ORDER : Layout.COLUMN_ORDER));
    // Flat colours are flat either way round, so only shades can tell the byte order.
    if (geometry.colour() && pixels(shown).distinct().count() >= FEWEST_SHADES) {
      others.add(Layout.LOW_BYTE_FIRST);
    } else if (geometry.monochrome() && !vertical) {
      others.add(Layout.TOP_ROW_IN_HIGH_BIT);
      others.addAll(
          area.width() % 8 == 0
              ? List.of(Layout.ROWS_HIGH_BIT_FIRST, Layout.ROWS_LOW_BIT_FIRST)
              : List.of());
    }
    return others;
  }

  /** Programs use pure red, green and blue all the time, and F800 the other way round never. */
  private boolean hasSwappedPrimaries() {
    long swapped =
        pixels(shown)
            .filter(pixel -> PRIMARIES.contains((int) Character.reverseBytes((char) pixel)))
            .count();
    return swapped >= FEWEST_PRIMARIES
        && swapped > SWAPPED_PER_RIGHT * pixels(shown).filter(PRIMARIES::contains).count();
  }

  private static IntStream pixels(byte[] bytes) {
    return IntStream.range(0, bytes.length / 2).map(i -> Roughness.pixel(bytes, i));
  }

  private long roughnessAs(Layout layout) {
    return roughnessOf(
        switch (layout) {
          case PAGE_ORDER -> sent;
          case COLUMN_ORDER -> transposed(sent, area.pages(), area.width());
          default -> Reordering.undo(layout, shown, area.width(), area.pages());
        });
  }

  private long roughnessOf(byte[] bytes) {
    return Roughness.of(bytes, area.width(), geometry);
  }

  private byte[] transposed(byte[] bytes, int width, int height) {
    int size = geometry.cellBytes();
    byte[] result = new byte[bytes.length];
    for (int i = 0; i < width * height; i++) {
      System.arraycopy(bytes, i * size, result, (i % width * height + i / width) * size, size);
    }
    return result;
  }
}
