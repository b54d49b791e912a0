package dev.oledemu.cli.output.terminal;

import dev.oledemu.Frame;
import dev.oledemu.cli.output.picture.Rgb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An image whose pixels are indices into a few colours. */
final class IndexedImage {
  final int[] pixels;
  final int[] colours;

  private IndexedImage(int[] pixels, int[] colours) {
    this.pixels = pixels;
    this.colours = colours;
  }

  /** Exact if the image has no more colours; else those share an index whose high bits agree. */
  static IndexedImage of(Frame image, int mostColours) {
    int[] pixels = image.toArgb();
    int[] distinct = distinct(pixels);
    int mask = 0xFFFFFF;
    for (int dropped = 0; count(distinct, mask) > mostColours; dropped++) {
      mask &= ~lowBit(dropped);
    }
    Map<Integer, Integer> indexOf = new HashMap<>();
    List<Blend> blends = new ArrayList<>();
    for (int start = 0; start < pixels.length; ) {
      int end = endOfRun(pixels, start);
      int index = indexOf.computeIfAbsent(pixels[start] & mask, unseen -> blends.size());
      if (index == blends.size()) {
        blends.add(new Blend());
      }
      blends.get(index).add(pixels[start], end - start);
      Arrays.fill(pixels, start, end, index);
      start = end;
    }
    return new IndexedImage(pixels, blends.stream().mapToInt(Blend::mean).toArray());
  }

  /** The bits from the least missed on: the eye is poorest at blue, and best at green. */
  private static int lowBit(int rank) {
    int[] channels = {Rgb.of(0, 0, 1), Rgb.of(1, 0, 0), Rgb.of(0, 1, 0)};
    return channels[rank % 3] << (rank / 3);
  }

  private static long count(int[] colours, int mask) {
    return Arrays.stream(colours).map(colour -> colour & mask).distinct().count();
  }

  private static int[] distinct(int[] pixels) {
    Set<Integer> seen = new HashSet<>();
    for (int start = 0; start < pixels.length; start = endOfRun(pixels, start)) {
      seen.add(pixels[start]);
    }
    return seen.stream().mapToInt(Integer::intValue).toArray();
  }

  private static int endOfRun(int[] pixels, int start) {
    int end = start;
    while (end < pixels.length && pixels[end] == pixels[start]) {
      end++;
    }
    return end;
  }
}
