package dev.oledemu.cli.output;

import static dev.oledemu.cli.output.Replayed.FOSC;
import static dev.oledemu.cli.output.Replayed.TWO_PIXELS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class WaveformTest {
  private final Path file;
  private final Map<String, List<Level>> wires = new HashMap<>();

  private record Level(long timeNs, boolean high) {}

  WaveformTest(@TempDir Path folder) {
    file = folder.resolve("pins.vcd");
  }

  /** The datasheets' FOSC / (D x K x MUX) at reset. */
  @ParameterizedTest
  @CsvSource({
    "ssd1305, 104.17, SEG131",
    "ssd1306, 107.06, SEG127",
    "ssd1312, 104.37, SEG127",
    "ssd1315, 104.37, SEG127",
    "ssd1331, 102.25, SC95"
  })
  void frHasTheFramePeriod(String chip, double hz, String lastPin) throws IOException {
    dump("chip " + chip + "\ncmd AF\n");
    List<Long> rises = edges("FR", true);
    assertThat(1e9 / (rises.get(1) - rises.get(0))).isCloseTo(hz, within(0.005));
    assertThat(wires).containsKeys("DCLK", "PHASE_DRIVE", "COM0", "COM63", lastPin);
  }

  /** A row is 156.25 us. Upright, row 1 is COM31, and column 1 is SEG126. */
  @Test
  void aComIsLowForItsRowAndTimesAreEmulatedTimes() throws IOException {
    dump(TWO_PIXELS, FOSC, "--from=199ms", "--to=201ms");
    assertThat(edges("FR", true)).containsExactly(200_000_000L);
    assertThat(edges("COM31", false)).containsExactly(200_156_250L);
    assertThat(edges("COM31", true)).containsExactly(200_312_500L);
    assertThat(edges("SEG126", false)).containsExactly(200_312_500L);
    assertThat(edges("DCLK", true)).hasSize(691);
    assertThat(clocks("PHASE_DISCHARGE", 345_600)).isEqualTo(2);
    assertThat(clocks("PHASE_PRECHARGE", 345_600)).isEqualTo(2);
    assertThat(clocks("PHASE_DRIVE", 345_600)).isEqualTo(50);
  }

  /** Banks 1 to 4 have colours A to D, of 32, 40, 52 and 64 clocks, after 2 of pre-charge. */
  @Test
  void theSsd1305HasItsAreaColoursPulseWidths() throws IOException {
    dump(
        """
        panel ssd1305-132x64
        cmd 91 31 1F 27 33 92 E4 00 00 00 D8 30 AF
        data
        """
                .strip()
            + " 02".repeat(32));
    assertThat(Stream.of(0, 8, 16, 24).map(segment -> clocks("SEG" + segment, 360_000)))
        .containsExactly(2 + 32L, 2 + 40L, 2 + 52L, 2 + 64L);
  }

  /** Grey level n lasts 2n - 1 clocks at reset, after 7 of pre-charge. Only B has all six bits. */
  @Test
  void theSsd1331HasItsGreyLevelsPulseWidths() throws IOException {
    dump("chip ssd1331\ncmd AD 8E A0 40 AF 75 01 3F\ndata 00 20 01 40 07 E0\n");
    assertThat(Stream.of("SB0", "SB1", "SB2").map(pin -> clocks(pin, 890_000)))
        .containsExactly(7 + 1L, 7 + 19L, 7 + 125L);
    assertThat(edges("SA0", true)).isEmpty();
  }

  @Test
  void everythingStopsWhenTheDisplayIsSwitchedOff() throws IOException {
    dump(TWO_PIXELS + "at 200.1ms\ncmd +0ns AE", FOSC, "--from=200ms", "--to=210ms");
    assertThat(edges("COM63", true)).containsExactly(200_100_000L);
    assertThat(edges("DCLK", false)).last().isEqualTo(200_099_830L);
  }

  private long clocks(String wire, double hz) {
    long riseNs = edges(wire, true).get(0);
    long fallNs = edges(wire, false).stream().filter(ns -> ns > riseNs).findFirst().orElseThrow();
    return Math.round((fallNs - riseNs) * hz / 1e9);
  }

  private List<Long> edges(String wire, boolean high) {
    return wires.getOrDefault(wire, List.of()).stream()
        .skip(1)
        .filter(level -> level.high() == high)
        .map(Level::timeNs)
        .toList();
  }

  private void dump(String log, String... options) throws IOException {
    Replayed.log(log, Stream.concat(Stream.of("-o", file), Stream.of(options)).toArray()).fine();
    Map<String, String> names = new HashMap<>();
    long tickNs = 0;
    long timeNs = -1;
    for (String line : Files.readAllLines(file)) {
      String[] words = line.split(" ", -1);
      if (line.startsWith("$timescale")) {
        tickNs = Long.parseLong(words[1]);
      } else if (line.startsWith("$var")) {
        assertThat(words[2]).as("sigrok reads only one-bit wires").isEqualTo("1");
        assertThat(names.put(words[3], words[4])).isNull();
      } else if (line.startsWith("#")) {
        long nextNs = Long.parseLong(line.substring(1)) * tickNs;
        assertThat(nextNs).isGreaterThan(timeNs);
        timeNs = nextNs;
      } else if (!line.startsWith("$")) {
        wires
            .computeIfAbsent(names.getOrDefault(line.substring(1), ""), name -> new ArrayList<>())
            .add(new Level(timeNs, line.startsWith("1")));
      }
    }
  }
}
