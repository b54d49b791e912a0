package dev.oledemu.diagnosis.search;

import dev.oledemu.hardware.drive.PixelFormat;
import dev.oledemu.text.Text;
import java.util.function.IntBinaryOperator;

/**
 * Names how a picture differs from the expected one, by finding the slip that turns one into it.
 */
final class Likeness {
  /** A name must account for all but this share of the pixels that differ. */
  private static final int LEFT_OVER = 8;

  private final Picture expected;
  private final Picture shown;
  private final int width;
  private final int height;
  private int fewestWrong;
  private String name = "";
  private int right;
  private int down;

  Likeness(Picture expected, Picture shown) {
    this.expected = expected;
    this.shown = shown;
    width = expected.width();
    height = expected.height();
    fewestWrong = expected.distance(shown) / LEFT_OVER + 1;
    if (shown.isDark()) {
      name = "is dark";
      return;
    }
    tryFlipsAndColours();
    tryMoves();
    tryInterlacing();
    if (name.isEmpty()) {
      name = describeArea();
    }
  }

  /** Words that follow "The picture". */
  String name() {
    return name;
  }

  /** How far it is moved to the right, if that is the difference. */
  int right() {
    return right;
  }

  int down() {
    return down;
  }

  private void tryFlipsAndColours() {
    attempt("is mirrored left to right", (x, y) -> expected.at(width - 1 - x, y));
    attempt("is mirrored top to bottom", (x, y) -> expected.at(x, height - 1 - y));
    attempt("is upside down", (x, y) -> expected.at(width - 1 - x, height - 1 - y));
    attempt("is inverted", (x, y) -> expected.at(x, y) ^ 0xFFFFFF);
    attempt("has red and blue exchanged", (x, y) -> Integer.reverseBytes(expected.at(x, y)) >>> 8);
    attempt(
        "has the bytes of each colour exchanged", (x, y) -> withBytesSwapped(expected.at(x, y)));
  }

  private void tryMoves() {
    for (int distance = 1; distance < Math.max(width, height); distance++) {
      for (int sign = 1; sign >= -1; sign -= 2) {
        tryMove(sign * distance, 0);
        tryMove(0, sign * distance);
      }
    }
    // A pointer that starts late carries the end of each page into the next.
    for (int cells = 1; name.isEmpty() && cells < width * height / 8; cells++) {
      int late = cells;
      attempt(
          "is rolled by "
              + Text.count(late % width, "column")
              + " and "
              + Text.count(late / width, "page")
              + ", as if its data started late",
          (x, y) -> {
            int cell = Math.floorMod(y / 8 * width + x - late, width * (height / 8));
            return expected.at(cell % width, cell / width * 8 + y % 8);
          });
    }
    for (int dy = -height + 8; name.isEmpty() && dy < height; dy += 8) {
      for (int dx = -width / 2; dx <= width / 2; dx++) {
        tryMove(dx, dy);
      }
    }
  }

  private void tryMove(int dx, int dy) {
    if (Math.abs(dx) >= width || Math.abs(dy) >= height) {
      return;
    }
    String across =
        Text.count(Math.abs(dx), "column") + (dx > 0 ? " to the right" : " to the left");
    String upOrDown = Text.count(Math.abs(dy), "row") + (dy > 0 ? " down" : " up");
    String way = dx == 0 ? upOrDown : dy == 0 ? across : across + " and " + upOrDown;
    boolean shifted = attempt("is shifted " + way, (x, y) -> expected.at(x - dx, y - dy));
    if (attempt(
            "is rolled " + way,
            (x, y) -> expected.at(Math.floorMod(x - dx, width), Math.floorMod(y - dy, height)))
        || shifted) {
      right = dx;
      down = dy;
    }
  }

  /** Each way in which a wrong pin layout deals the rows out, either way up. */
  private void tryInterlacing() {
    int half = height / 2;
    for (int first = 0; first < 2; first++) {
      int odd = first;
      attempt("is interlaced", (x, y) -> expected.at(x, y / 2 + (y + odd) % 2 * half));
      attempt(
          "is interlaced",
          (x, y) -> expected.at(x, y % Math.max(1, half) * 2 + (y < half ? odd : 1 - odd)));
      attempt(
          "is interlaced, with every second row missing", (x, y) -> expected.at(x, 2 * y + odd));
      attempt(
          "is interlaced, with every second row missing",
          (x, y) -> expected.at(x, 2 * y + odd - height));
      attempt(
          "is interlaced, with every second row dark",
          (x, y) -> y % 2 == odd ? expected.at(x, y / 2) : 0);
      attempt(
          "is interlaced, with every second row dark",
          (x, y) -> y % 2 == odd ? expected.at(x, y / 2 + half) : 0);
    }
  }

  private String describeArea() {
    int left = width;
    int rightmost = 0;
    int top = height;
    int bottom = 0;
    boolean missing = true;
    boolean extra = true;
    for (int i = 0; i < width * height; i++) {
      if (expected.pixels()[i] != shown.pixels()[i]) {
        left = Math.min(left, i % width);
        rightmost = Math.max(rightmost, i % width);
        top = Math.min(top, i / width);
        bottom = i / width;
        missing &= shown.pixels()[i] == 0;
        extra &= expected.pixels()[i] == 0;
      }
    }
    String area = Text.range("column", left, rightmost) + " of " + Text.range("row", top, bottom);
    return (missing ? "has a part missing" : extra ? "has extra pixels" : "differs")
        + " in "
        + area;
  }

  private boolean attempt(String words, IntBinaryOperator slip) {
    int wrong = 0;
    for (int i = 0; i < width * height && wrong < fewestWrong; i++) {
      wrong += slip.applyAsInt(i % width, i / width) == shown.pixels()[i] ? 0 : 1;
    }
    if (wrong >= fewestWrong) {
      return false;
    }
    fewestWrong = wrong;
    name = words;
    return true;
  }

  private static int withBytesSwapped(int rgb) {
    int packed =
        Character.reverseBytes(
            (char) ((rgb >> 8 & 0xF800) | (rgb >> 5 & 0x07E0) | (rgb >> 3 & 0x1F)));
    return PixelFormat.RGB565.asShown(
        (packed & 0xF800) << 8 | (packed & 0x07E0) << 5 | (packed & 0x1F) << 3);
  }
}
