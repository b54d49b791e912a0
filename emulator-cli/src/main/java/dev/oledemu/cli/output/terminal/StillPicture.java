package dev.oledemu.cli.output.terminal;

import dev.oledemu.Frame;
import dev.oledemu.cli.io.Console;

/** Prints a picture in the best way that standard output has. */
public final class StillPicture {
  private StillPicture() {}

  public static void print(Frame picture, Console console) {
    Renderer.of(console, Abilities.of(console.terminal()))
        .still(picture)
        .forEach(console.out()::println);
  }
}
