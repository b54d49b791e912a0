package dev.oledemu.cli.output.film;

import dev.oledemu.Frame;
import dev.oledemu.cli.output.picture.Rgb;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Fits a picture into GIF's 256 colours: exactly if it has no more, and else by median cut. */
final class Palette {
  private static final int MAX_COLOURS = 256;

  /** The format's least code size is two bits. */
  private static final int MIN_COLOURS = 4;

  private Palette() {}

  static BufferedImage indexed(Frame picture, Rectangle area) {
    int[] pixels = new int[area.width * area.height];
    Arrays.setAll(pixels, i -> picture.rgb(area.x + i % area.width, area.y + i / area.width));
    List<Box> boxes = cut(Arrays.stream(pixels).distinct().boxed().toList());
    int[] colours = new int[Math.max(MIN_COLOURS, Integer.highestOneBit(2 * boxes.size() - 1))];
    Map<Integer, Integer> indexOf = new HashMap<>();
    for (int index = 0; index < boxes.size(); index++) {
      colours[index] = boxes.get(index).mean();
      for (int colour : boxes.get(index).colours()) {
        indexOf.put(colour, index);
      }
    }
    Arrays.setAll(pixels, i -> indexOf.getOrDefault(pixels[i], 0));
    IndexColorModel model =
        new IndexColorModel(8, colours.length, colours, 0, false, -1, DataBuffer.TYPE_BYTE);
    BufferedImage image =
        new BufferedImage(area.width, area.height, BufferedImage.TYPE_BYTE_INDEXED, model);
    image.getRaster().setPixels(0, 0, area.width, area.height, pixels);
    return image;
  }

  private static List<Box> cut(List<Integer> colours) {
    List<Box> boxes = new ArrayList<>(List.of(Box.around(colours)));
    while (boxes.size() < Math.min(MAX_COLOURS, colours.size())) {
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
      return Rgb.of(meanAt(16), meanAt(8), meanAt(0));
    }

    private int meanAt(int at) {
      return colours.stream().mapToInt(colour -> level(colour, at)).sum() / colours.size();
    }
  }
}
