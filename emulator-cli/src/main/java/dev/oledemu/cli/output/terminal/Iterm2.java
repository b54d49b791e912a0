package dev.oledemu.cli.output.terminal;

import dev.oledemu.Frame;
import java.util.Base64;

/** The inline images of iTerm2. They fill cells, so a new one replaces what was there. */
final class Iterm2 implements ImageProtocol {
  @Override
  public String still(Frame image) {
    byte[] png = image.toPng();
    return "\033]1337;File=inline=1;size="
        + png.length
        + (";width=" + image.width() + "px;height=" + image.height() + "px:")
        + Base64.getEncoder().encodeToString(png)
        + "\007";
  }
}
