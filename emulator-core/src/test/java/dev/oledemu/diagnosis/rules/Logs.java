package dev.oledemu.diagnosis.rules;

import dev.oledemu.Art;
import dev.oledemu.Script;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Pieces of logs, in the form that {@link Script} takes, from which tests tell what a driver does.
 */
public final class Logs {
  public static final String MONO = Case.MONO;
  public static final String I2C = Case.I2C;
  public static final String NARROW = Case.NARROW;
  public static final String COLOUR = Case.COLOUR;
  public static final String PAGE_MODE = MONO + "cmd 20 02;";
  public static final String WINDOW = window(0, 127, 0, 7);
  public static final String FRAME = art(0, 1024);
  public static final String PAUSE = "wait 20ms;";

  private Logs() {}

  /** The window commands of the monochrome Solomon Systech chips. */
  public static String window(int left, int right, int top, int bottom) {
    return "cmd " + Art.hex(new int[] {0x21, left, right, 0x22, top, bottom}) + ";";
  }

  /** The SSD1331's. */
  public static String block(int left, int right, int top, int bottom) {
    return "cmd " + Art.hex(new int[] {0x15, left, right, 0x75, top, bottom}) + ";";
  }

  public static String cursor(int page, int column) {
    return "cmd " + Art.hex(new int[] {0xB0 + page, column & 0x0F, 0x10 + (column >> 4)}) + ";";
  }

  /** Some bytes of a frame, which starts again after 1024. */
  public static int[] artBytes(int from, int count) {
    int[] frame = Art.frame();
    return IntStream.range(from, from + count).map(i -> frame[i % frame.length]).toArray();
  }

  public static String art(int from, int count) {
    return data(artBytes(from, count));
  }

  /** Data in which no byte is blank, or like its neighbour. */
  public static String ramp(int count) {
    return data(IntStream.range(0, count).map(i -> 0xE4 + i % 11).toArray());
  }

  /** Characters in a font of this width, whose last column is the gap. */
  public static String text(int characters, int width) {
    return data(
        IntStream.range(0, characters * width)
            .map(i -> i % width == width - 1 ? 0 : 0x41 + i % 59)
            .toArray());
  }

  public static String fill(int count, int value) {
    return data(IntStream.range(0, count).map(i -> value).toArray());
  }

  public static String data(int[] bytes) {
    return "data " + Art.hex(bytes) + ";";
  }

  /** One page of the frame, with its addressing. */
  public static String page(int page) {
    return cursor(page, 0) + art(128 * page, 128);
  }

  /** The pages from one until just before another. */
  public static String pages(int from, int to) {
    return each(from, to, Logs::page);
  }

  public static String each(int from, int to, IntFunction<String> statements) {
    return IntStream.range(from, to).mapToObj(statements).collect(Collectors.joining());
  }
}
