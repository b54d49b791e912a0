package dev.oledemu.capture.pins;

import dev.oledemu.model.Bus;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Traffic for a {@link Driver}. */
final class Scripts {
  private Scripts() {}

  /** A reset, the set-up from the SSD1306 datasheet's application note, and three pages. */
  static List<String> session(Bus bus) {
    List<String> events = new ArrayList<>(List.of("reset"));
    events.addAll(setUp(bus));
    events.addAll(pages(bus, 3, 24));
    return events;
  }

  /** The same with a whole picture, so that nothing is wrong with it. */
  static List<String> picture(Bus bus) {
    return join(List.of("reset"), setUp(bus), pages(bus, 8, 128));
  }

  static List<String> setUp(Bus bus) {
    return transfer(bus, false, "a8 3f d3 00 40 a1 c8 da 12 81 7f a4 a6 d5 80 8d 14 af".split(" "));
  }

  static List<String> pages(Bus bus, int count, int width) {
    Random random = new Random(count);
    List<String> events = new ArrayList<>();
    for (int page = 0; page < count; page++) {
      events.addAll(transfer(bus, false, "b" + page % 8, "00", "10"));
      String[] words = new String[width];
      for (int i = 0; i < width; i++) {
        words[i] = "%02x".formatted(random.nextInt(1 << bus.wordBits()));
      }
      events.addAll(transfer(bus, true, words));
    }
    return events;
  }

  @SafeVarargs
  static List<String> join(List<String>... parts) {
    List<String> events = new ArrayList<>();
    for (List<String> part : parts) {
      events.addAll(part);
    }
    return events;
  }

  static List<String> transfer(Bus bus, boolean data, String... words) {
    List<String> events = new ArrayList<>();
    for (String word : words) {
      events.add((bus == Bus.I2C ? "W" : data ? "D" : "C") + word);
    }
    return bus == Bus.I2C
        ? join(List.of("S3c", data ? "W40" : "W00"), events, List.of("P"))
        : events;
  }
}
