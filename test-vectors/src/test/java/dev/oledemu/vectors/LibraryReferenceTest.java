package dev.oledemu.vectors;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.oledemu.Display;
import dev.oledemu.hardware.catalog.Library;
import dev.oledemu.log.LogReader;
import dev.oledemu.replay.Choices;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Real drivers' traffic is taken for the library that sent it, or for none. */
class LibraryReferenceTest {
  private static final int FIRST_BYTES = 48;

  /** The library by the start of a log's name. Every other log is to be recognised as none. */
  private static final Map<String, String> LIBRARIES =
      Map.ofEntries(
          entry("adafruit-128x64-", "Adafruit_SSD1306"),
          entry("adafruit-sh1106-", "Adafruit_SH110x"),
          entry("adafruit-sh1107-", "Adafruit_SH110x"),
          entry("adafruit-ssd1327-", "Adafruit_SSD1327"),
          entry("adafruit-ssd1351-", "Adafruit_SSD1351"),
          entry("adafruit-ssd1305-", "Adafruit_SSD1305"),
          entry("adafruit-ssd1306-", "Adafruit_SSD1306"),
          entry("circuitpython-", "CircuitPython's adafruit_ssd1306"),
          entry("luma-", "luma.oled"),
          entry("micropython-", "MicroPython's ssd1306.py"),
          entry("thingpulse-", "ThingPulse's esp8266-oled-ssd1306"),
          entry("u8g2-", "U8g2"),
          entry("wrong-adafruit1306-", "Adafruit_SSD1306"),
          entry("wrong-u8g2", "U8g2"));

  @TestFactory
  Stream<DynamicTest> eachLibraryIsRecognisedAndNoOtherDriverIs() throws IOException {
    String reference = System.getProperty("oledemu.reference", "");
    assumeTrue(!reference.isEmpty(), "no -Doledemu.reference folder");
    List<Path> logs = new ArrayList<>();
    for (String folder : List.of("recordings", "lookalikes", "firmware", "more-chips")) {
      logs.addAll(Logs.in(Path.of(reference, folder)));
    }
    return logs.stream().map(log -> dynamicTest(log.getFileName().toString(), () -> check(log)));
  }

  private static void check(Path log) throws IOException {
    String name = log.getFileName().toString();
    Optional<String> expected =
        LIBRARIES.keySet().stream()
            .filter(start -> name.startsWith(start) && !name.startsWith("micropython-ssd1327"))
            .findFirst()
            .map(LIBRARIES::get);

    assertThat(Library.recognise(firstCommandBytes(log)).map(Library::name)).isEqualTo(expected);
  }

  private static List<Integer> firstCommandBytes(Path log) throws IOException {
    String name = log.getFileName().toString();
    LogReader reader = new LogReader(name, new StringReader(Files.readString(log)), null);
    Display display = Choices.NONE.display(reader.header(), name, log.getParent()).build();
    List<Integer> bytes = new ArrayList<>();
    display
        .monitor()
        .onWord(
            (timeNs, data, word) -> {
              if (!data && bytes.size() < FIRST_BYTES) {
                bytes.add(word);
              }
            });
    reader.play(display.traffic(), expectation -> {});
    return bytes;
  }
}
