package dev.oledemu.cli.output.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Fits pixels into a few colours: exactly if they have no more, and else by median cut. */
public final class Palette {
  private Palette() {}

  /** Replaces each RGB pixel by an index, and returns the colours that the indices stand for. */
  public static int[] index(int[] pixels, int mostColours) {
    // Enlarged pictures are mostly runs, which spare a lookup for each pixel.
    Set<Integer> distinct = new LinkedHashSet<>();
    for (int start = 0; start < pixels.length; start = endOfRun(pixels, start)) {
      distinct.add(pixels[start]);
    }
    List<Box> boxes = cut(List.copyOf(distinct), mostColours);
    Map<Integer, Integer> indexOf = new HashMap<>();
    for (int index = 0; index < boxes.size(); index++) {
      for (int colour : boxes.get(index).colours()) {
        indexOf.put(colour, index);
      }
    }
    for (int start = 0; start < pixels.length; ) {
      int end = endOfRun(pixels, start);
      Arrays.fill(pixels, start, end, indexOf.getOrDefault(pixels[start], 0));
      start = end;
    }
    return boxes.stream().mapToInt(Box::mean).toArray();
  }

  private static int endOfRun(int[] pixels, int start) {
    int end = start;
    while (end < pixels.length && pixels[end] == pixels[start]) {
      end++;
    }
    return end;
  }

  private static List<Box> cut(List<Integer> colours, int most) {
    List<Box> boxes = new ArrayList<>(List.of(Box.around(colours)));
    while (boxes.size() < Math.min(most, colours.size())) {
      Box widest = Collections.max(boxes, Comparator.comparingInt(Box::range));
      List<Integer> sorted =
          widest.colours().stream()
              .sorted(Comparator.comparingInt(colour -> level(colour, widest.shift())))
              .toList();
      boxes.set(boxes.indexOf(widest), Box.around(sorted.subList(0, sorted.size() / 2)));
      boxes.add(Box.around(sorted.subList(sorted.size() / 2, sorted.size())));
    }
    return boxes;
  }

  private static int level(int colour, int shift) {
    return colour >> shift & 0xFF;
  }

  /** Colours that share an entry. Their levels differ most, by {@code range}, at {@code shift}. */
  private record Box(List<Integer> colours, int shift, int range) {
    static Box around(List<Integer> colours) {
      Box widest = new Box(colours, 0, 0);
      for (int shift : List.of(0, 8, 16)) {
        var levels = colours.stream().mapToInt(colour -> level(colour, shift)).summaryStatistics();
        int range = levels.getMax() - levels.getMin();
        widest = range > widest.range() ? new Box(colours, shift, range) : widest;
      }
      return widest;
    }

    int mean() {
      Blend blend = new Blend();
      colours.forEach(colour -> blend.add(colour, 1));
      return blend.mean();
    }
  }
}
