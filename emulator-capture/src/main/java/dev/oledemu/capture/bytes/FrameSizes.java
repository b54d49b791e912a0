package dev.oledemu.capture.bytes;

import dev.oledemu.Ram;
import dev.oledemu.hardware.catalog.PanelSpec;
import dev.oledemu.hardware.catalog.Panels;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.model.Chip;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The lengths that a page or a whole picture has on the built-in panels. */
public final class FrameSizes {
  /** The panels whose picture can have each length, the commonest first. */
  private static final Map<Long, List<PanelSpec>> FRAMES = new HashMap<>();

  private static final Set<Long> PAGES = new HashSet<>();

  static {
    for (PanelSpec panel : Panels.all()) {
      Geometry geometry = panel.chipSpec().geometry();
      PAGES.add((long) panel.columns() * (geometry.colour() ? 1 : geometry.cellBytes()));
      for (int bytes : bytesPerCell(geometry)) {
        FRAMES.computeIfAbsent(cells(panel) * bytes, size -> new ArrayList<>()).add(panel);
      }
    }
  }

  private FrameSizes() {}

  private static List<Integer> bytesPerCell(Geometry geometry) {
    return switch (geometry.format()) {
      case RGB565 -> List.of(1, 2);
      case RGB666 -> List.of(2, 3);
      default -> List.of(geometry.cellBytes());
    };
  }

  private static long cells(PanelSpec panel) {
    return (long) panel.columns() * panel.pages();
  }

  public static boolean isFrame(long bytes) {
    return FRAMES.containsKey(bytes);
  }

  static boolean isPage(long bytes) {
    return PAGES.contains(bytes);
  }

  /** Whether only chips with more than the usual rows have a frame of this length. */
  static boolean needsLargeChip(long frameBytes) {
    return panelsOf(frameBytes).stream()
        .allMatch(panel -> panel.chipSpec().geometry().rows() > Ram.ROWS);
  }

  /** Such as "--panel ssd1327-128x128 or --panel ssd1322-256x64". */
  static String panelOptions(long frameBytes) {
    return panelsOf(frameBytes).stream()
        .map(panel -> "--panel " + panel.name())
        .collect(Collectors.joining(" or "));
  }

  /** The commonest panel whose frame has this length, such as "128x64". One of this chip wins. */
  static String describe(long bytes, @Nullable Chip chip) {
    List<PanelSpec> panels = panelsOf(bytes);
    PanelSpec panel =
        panels.stream().filter(each -> each.chip() == chip).findFirst().orElse(panels.get(0));
    String size = panel.wiring().width() + "x" + panel.wiring().height();
    Geometry geometry = panel.chipSpec().geometry();
    if (geometry.monochrome()) {
      return size;
    }
    long bits = bytes / cells(panel) * Byte.SIZE;
    if (geometry.colour() && bits > Short.SIZE) {
      return size + " at three bytes a pixel, which needs a set-up that selects 262k colours";
    }
    String depth = geometry.colour() ? bits + "-bit colour" : "16 greys";
    return "%s in %s (--chip %s)".formatted(size, depth, panel.chip().id());
  }

  private static List<PanelSpec> panelsOf(long frameBytes) {
    return Objects.requireNonNull(FRAMES.get(frameBytes));
  }
}
