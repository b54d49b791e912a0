package dev.oledemu.cli.output.compare;

import java.util.List;

/** Capitals of 5 x 7 pixels. A system's fonts may be missing, and differ from one to the next. */
final class Lettering {
  static final int ADVANCE = 6;
  static final int LINE_HEIGHT = 10;

  private static final int WIDTH = 5;
  private static final int HEIGHT = 7;
  private static final String CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-.,:()'#/x ?";

  /** For each character, its seven rows from the top, each as a digit in base 32. */
  private static final List<String> GLYPHS =
      List.of(
          ("ehhvhhh uhhuhhu ehggghe uhhhhhu vgguggv vgguggg ehgnhhf hhhvhhh e44444e 72222ic hikokih ggggggv "
                  + "hrllhhh hhpljhh ehhhhhe uhhuggg ehhhlid uhhukih fgge11u v444444 hhhhhhe hhhhha4 hhhllrh hha4ahh "
                  + "hha4444 v1248gv ehjlphe 4c4444e eh1248v u11e11u 26aiv22 vgu11he 68guhhe v124888 ehhehhe ehhf12c "
                  + "000e000 00000cc 0000c48 0cc0cc0 2488842 8422248 4480000 aavavaa 11248gg 00ha4ah 0000000 eh12404")
              .split(" ", -1));

  private Lettering() {}

  /** Draws one line into a picture that is {@code stride} pixels wide. */
  static void draw(String text, int colour, int[] pixels, int stride, int left, int top) {
    for (int i = 0; i < text.length(); i++) {
      String glyph = glyph(text, i);
      for (int y = 0; y < HEIGHT; y++) {
        int row = Character.digit(glyph.charAt(y), 32);
        for (int x = 0; x < WIDTH; x++) {
          if ((row >> (WIDTH - 1 - x) & 1) != 0) {
            pixels[(top + y) * stride + left + i * ADVANCE + x] = colour;
          }
        }
      }
    }
  }

  /** The x of a size stays small. */
  private static String glyph(String text, int at) {
    char c = text.charAt(at);
    boolean isTimes = c == 'x' && at > 0 && Character.isDigit(text.charAt(at - 1));
    int index = CHARACTERS.indexOf(isTimes ? c : Character.toUpperCase(c == ';' ? ',' : c));
    return GLYPHS.get(index < 0 ? GLYPHS.size() - 1 : index);
  }
}
