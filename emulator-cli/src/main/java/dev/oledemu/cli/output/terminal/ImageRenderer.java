package dev.oledemu.cli.output.terminal;

import static dev.oledemu.cli.output.terminal.Scaling.divideUp;

import dev.oledemu.Frame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Draws with real pixels, enlarged here by a whole factor, since a terminal would blur them.
 *
 * @param largest the most that an image may measure
 */
record ImageRenderer(ImageProtocol protocol, Size cell, Size largest) implements Renderer {
  /** A line around the picture, without which a dark one has no edges. */
  private static final int OUTLINE = 0x606060;

  @Override
  public List<String> still(Frame picture) {
    return List.of(protocol.still(fitted(picture, largest.height())));
  }

  /** A row is kept free under the image, where some terminals put the cursor, lest they scroll. */
  @Override
  public List<String> moving(Frame picture, int rows) {
    Frame image = fitted(picture, Math.min(largest.height(), (rows - 1) * cell.height()));
    List<String> lines = new ArrayList<>(List.of(protocol.moving(image)));
    lines.addAll(Collections.nCopies(divideUp(image.height(), cell.height()), ""));
    return lines;
  }

  @Override
  public boolean keepsToMargins() {
    return protocol.keepsToMargins();
  }

  @Override
  public String beforeMargins() {
    return protocol.beforeMargins();
  }

  @Override
  public String removal() {
    return protocol.removal();
  }

  /** A pixel gets no wider than a character, as in text, however large the window is. */
  private Frame fitted(Frame picture, int mostHeight) {
    int width = Math.max(1, largest.width() - 2);
    int height = Math.max(1, mostHeight - 2);
    int factor = Math.min(width / picture.width(), height / picture.height());
    if (factor > 0) {
      return outlined(picture, Math.min(factor, cell.width()));
    }
    int shrinkage = Math.max(divideUp(picture.width(), width), divideUp(picture.height(), height));
    return outlined(Scaling.shrunk(picture, shrinkage), 1);
  }

  private static Frame outlined(Frame picture, int factor) {
    int width = picture.width() * factor + 2;
    int height = picture.height() * factor + 2;
    int[] pixels = new int[width * height];
    Arrays.fill(pixels, OUTLINE);
    for (int y = 1; y < height - 1; y++) {
      for (int x = 0; x < picture.width(); x++) {
        int start = y * width + 1 + x * factor;
        Arrays.fill(pixels, start, start + factor, picture.rgb(x, (y - 1) / factor));
      }
    }
    return Frame.of(width, height, pixels);
  }
}
