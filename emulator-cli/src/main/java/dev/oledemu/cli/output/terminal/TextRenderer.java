package dev.oledemu.cli.output.terminal;

import dev.oledemu.Frame;
import java.util.List;

/** Draws with characters. */
final class TextRenderer implements Renderer {
  private final Abilities terminal;

  /** It stays so, or a moving picture would jump between two sizes. */
  private boolean colourful;

  TextRenderer(Abilities terminal) {
    this.terminal = terminal;
  }

  @Override
  public List<String> still(Frame picture) {
    return moving(picture, Abilities.UNLIMITED);
  }

  @Override
  public List<String> moving(Frame picture, int rows) {
    colourful = colourful || Hues.areTooManyForBraille(picture);
    return TextPicture.lines(picture, terminal, rows, colourful);
  }
}
