package dev.oledemu.capture.bytes;

import dev.oledemu.hardware.catalog.PanelSpec;
import dev.oledemu.hardware.catalog.Panels;
import dev.oledemu.hardware.drive.Geometry;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The lengths that a page or a whole picture has on the built-in panels. */
public final class FrameSizes {
  private static final Map<Long, String> FRAMES = new HashMap<>();
  private static final Set<Long> PAGES = new HashSet<>();

  static {
    for (PanelSpec panel : Panels.all()) {
      String size = panel.wiring().width() + "x" + panel.wiring().height();
      Geometry geometry = panel.chipSpec().geometry();
      long cells = (long) panel.wiring().width() * panel.pages();
      PAGES.add((long) panel.wiring().width());
      for (int bytes = 1; bytes <= geometry.cellBytes(); bytes++) {
        String colours =
            " in %s-bit colour (--chip %s)".formatted(bytes * Byte.SIZE, panel.chip().id());
        FRAMES.putIfAbsent(cells * bytes, geometry.colour() ? size + colours : size);
      }
    }
  }

  private FrameSizes() {}

  public static boolean isFrame(long bytes) {
    return FRAMES.containsKey(bytes);
  }

  static boolean isPage(long bytes) {
    return PAGES.contains(bytes);
  }

  /** The commonest panel whose frame has this length, such as "128x64". */
  static String describe(long bytes) {
    return Objects.requireNonNull(FRAMES.get(bytes));
  }
}
