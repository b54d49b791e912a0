package dev.oledemu.bench;

import dev.oledemu.Display;
import dev.oledemu.Panel;
import dev.oledemu.model.Bus;
import java.util.Random;

/** Random pictures in turn, so that every frame differs from the one before. */
final class Pictures {
  private final byte[][] pictures;
  private int next;

  Pictures(int count, int bytes) {
    Random random = new Random(1);
    pictures = new byte[count][bytes];
    for (byte[] picture : pictures) {
      random.nextBytes(picture);
    }
  }

  /** A lit display with no checks, on its default bus clock, at the start of a frame. */
  static Display running(String panel, Bus bus) {
    return Display.builder(Panel.named(panel)).bus(bus).running(true).checks(false).build();
  }

  byte[] next() {
    next = next + 1 == pictures.length ? 0 : next + 1;
    return pictures[next];
  }
}
