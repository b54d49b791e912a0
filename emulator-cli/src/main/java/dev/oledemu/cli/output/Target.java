package dev.oledemu.cli.output;

import dev.oledemu.model.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What a replay is shown as. */
enum Target {
  TERMINAL,
  PLAY,
  FRAMES,
  PNG,
  GIF,
  HTML,
  VCD;

  static Target ofFile(Path file) throws BadInputException {
    String name = file.toString().toUpperCase(Locale.ROOT);
    for (Target target : List.of(PNG, GIF, HTML, VCD)) {
      if (name.endsWith("." + target)) {
        return target;
      }
    }
    throw new BadInputException(
        file.toString(), "unknown kind of output; end the name with .png, .gif, .html or .vcd");
  }

  boolean isStill() {
    return this == TERMINAL || this == PNG;
  }
}
