package dev.oledemu;

import dev.oledemu.model.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/** A picture of the glass. Immutable. Two frames are equal if their pixels are. */
public final class Frame {
  private static final int RGB = 0xFFFFFF;

  private final int width;
  private final int height;
  private final int[] argb;
  private final String caveat;

  Frame(int width, int height, int[] argb) {
    this(width, height, argb, "");
  }

  private Frame(int width, int height, int[] argb, String caveat) {
    this.caveat = caveat;
    this.width = width;
    this.height = height;
    this.argb = argb;
  }

  /** A frame with a copy of these pixels, given row by row. Their alpha is ignored. */
  public static Frame of(int width, int height, int[] pixels) {
    if (width <= 0 || height <= 0 || pixels.length != (long) width * height) {
      throw new IllegalArgumentException(
          pixels.length + " pixels are not " + width + " x " + height);
    }
    int[] opaque = new int[pixels.length];
    for (int i = 0; i < opaque.length; i++) {
      opaque[i] = pixels[i] | ~RGB;
    }
    return new Frame(width, height, opaque);
  }

  /**
   * Reads a PNG file.
   *
   * @throws BadInputException if it is not a PNG of at most 4096 x 4096 pixels
   */
  public static Frame readPng(Path file) throws IOException {
    return readPng(file, Png.MAX_SIDE);
  }

  /**
   * Reads a PNG file of at most {@code maxSide} pixels each way, and never more than 4096.
   *
   * @throws BadInputException if it is not a PNG, or its header gives a larger size
   */
  public static Frame readPng(Path file, int maxSide) throws IOException {
    Png.Pixels read = Png.read(file, Math.min(maxSide, Png.MAX_SIDE));
    return of(read.width(), read.height(), read.argb());
  }

  /** Its width in pixels. */
  public int width() {
    return width;
  }

  /** Its height in pixels. */
  public int height() {
    return height;
  }

  /** A pixel as 0xRRGGBB, counted from the top left. */
  public int rgb(int x, int y) {
    return argb[Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width)] & RGB;
  }

  /** Whether a pixel is anything but black. */
  public boolean isLit(int x, int y) {
    return rgb(x, y) != 0;
  }

  /** How many pixels are lit. */
  public int litCount() {
    int lit = 0;
    for (int pixel : argb) {
      lit += (pixel & RGB) == 0 ? 0 : 1;
    }
    return lit;
  }

  /**
   * For a frame from {@link Display#frame}, why it may not show what was drawn: the display is off,
   * has no supply, or has not settled.
   */
  public Optional<String> caveat() {
    return Optional.of(caveat).filter(text -> !text.isEmpty());
  }

  Frame withCaveat(String text) {
    return new Frame(width, height, argb, text);
  }

  /** A copy of the pixels as opaque ARGB, row by row. */
  public int[] toArgb() {
    return argb.clone();
  }

  /** The frame turned clockwise by 0, 90, 180 or 270 degrees. */
  public Frame rotated(int degrees) {
    if (degrees % 90 != 0) {
      throw new IllegalArgumentException(degrees + " degrees is not a quarter turn");
    }
    if (degrees % 360 == 0) {
      return this;
    }
    int[] turned = new int[argb.length];
    for (int i = 0; i < argb.length; i++) {
      turned[i % width * height + (height - 1 - i / width)] = argb[i];
    }
    return new Frame(height, width, turned, caveat).rotated(Math.floorMod(degrees, 360) - 90);
  }

  /** The frame as a PNG file. Equal frames give equal bytes. */
  public byte[] toPng() {
    return Png.encode(width, height, argb);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Frame frame && width == frame.width && Arrays.equals(argb, frame.argb);
  }

  @Override
  public int hashCode() {
    return 31 * width + Arrays.hashCode(argb);
  }

  /** The picture as text: a line for each row, with # for a lit pixel and a dot for a dark one. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        text.append(isLit(x, y) ? '#' : '.');
      }
      text.append('\n');
    }
    return text.toString();
  }
}
