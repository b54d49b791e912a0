package dev.oledemu;

import dev.oledemu.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One picture of 128 x 64, defined by arithmetic, in the layouts that programs keep pictures in.
 */
public final class Art {
  private static final int WIDTH = 128;
  private static final int HEIGHT = 64;

  private Art() {}

  /** A border, a ring off the centre, and stripes that widen. */
  public static boolean isLit(int x, int y) {
    int radius = (int) Math.hypot(x - 34, y - 28);
    boolean border = x == 0 || y == 0 || x == WIDTH - 1 || y == HEIGHT - 1;
    return border
        || (radius > 14 && radius < 21)
        || (x > 70 && y > 9 && y < x - 66 && (int) Math.sqrt(3 * x + y) % 2 == 0);
  }

  public static Frame picture() {
    return Frame.of(
        WIDTH,
        HEIGHT,
        IntStream.range(0, WIDTH * HEIGHT)
            .map(i -> isLit(i % WIDTH, i / WIDTH) ? 0xFFFFFF : 0)
            .toArray());
  }

  /** As the chip takes it in horizontal mode. */
  public static int[] frame() {
    return IntStream.range(0, 1024).map(i -> cell(i % WIDTH, i / WIDTH)).toArray();
  }

  public static int[] byColumns() {
    return IntStream.range(0, 1024).map(i -> cell(i / 8, i % 8)).toArray();
  }

  public static int[] byRows() {
    return IntStream.range(0, 1024)
        .map(
            i ->
                IntStream.range(0, 8)
                    .map(bit -> isLit(i % 16 * 8 + bit, i / 16) ? 0x80 >> bit : 0)
                    .sum())
        .toArray();
  }

  public static int[] byPixels() {
    return IntStream.range(0, WIDTH * HEIGHT)
        .map(i -> isLit(i % WIDTH, i / WIDTH) ? 1 : 0)
        .toArray();
  }

  public static int[] noise() {
    return new Random(1).ints(1024, 0, 256).toArray();
  }

  public static int[] bytes(int[] all, int from, int to) {
    return Arrays.copyOfRange(all, from, Math.min(to, all.length));
  }

  public static String hex(int[] bytes) {
    return Text.hex(Text.listOf(bytes));
  }

  public static List<Integer> parse(String hex) {
    return Arrays.stream(hex.split(" ")).map(each -> Integer.parseInt(each, 16)).toList();
  }

  /** The statements that send a frame page by page. */
  public static String pages(int[] frame) {
    return IntStream.range(0, 8)
        .mapToObj(
            page ->
                "cmd B"
                    + page
                    + " 00 10;data "
                    + hex(bytes(frame, page * WIDTH, (page + 1) * WIDTH))
                    + ";")
        .collect(Collectors.joining());
  }

  /** The statements that send bytes over I2C in pieces, each after the same head. */
  public static String transfers(int[] all, int size, String head) {
    return IntStream.iterate(0, from -> from < all.length, from -> from + size)
        .mapToObj(from -> "i2c 3C " + head + " " + hex(bytes(all, from, from + size)) + ";")
        .collect(Collectors.joining());
  }

  private static int cell(int x, int page) {
    return IntStream.range(0, 8).map(bit -> isLit(x, 8 * page + bit) ? 1 << bit : 0).sum();
  }
}
