package dev.oledemu.capture.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.oledemu.capture.open.Opened;
import dev.oledemu.capture.open.Played;
import dev.oledemu.capture.open.Recordings;
import dev.oledemu.log.LogWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real exports, from the folder that the property {@code oledemu.reference} names. */
class ReferenceSamplesTest {
  private static final String REFERENCE = System.getProperty("oledemu.reference", "");

  @BeforeEach
  void requireTheFolder() {
    assumeFalse(REFERENCE.isEmpty(), "needs -Doledemu.reference=FOLDER");
  }

  @Test
  void anI2cExportGivesEveryRowsByte() throws IOException {
    Path file = sample("saleae2_analyzer_i2c_packetid0_crlf.head.txt");
    String bytes =
        Files.readAllLines(file).stream()
            .skip(1)
            .map(row -> row.split(",")[3].substring(2))
            .collect(Collectors.joining(" "));
    assertThat(new Played().play(file).traffic()).isEqualTo("read 5D: " + bytes);
  }

  @Test
  void anSpiExportHasDcOnMiso() throws IOException {
    Path file = sample("saleae2_analyzer_spi_ssd1306_dc_on_miso.excerpt.csv");
    assertThat(new Played().play(file).traffic())
        .isEqualTo("cmd 21 00 7F 22 00 07; data 46 49 49 49 31 00");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ascii", "isotime", "three_analyzers", "with_hla"})
  void theTablesAreAllInAscii(String name) {
    assertThatThrownBy(() -> new Played().play(sample("saleae2_table_spi_" + name + ".csv")))
        .hasMessageContaining("radix to hexadecimal");
  }

  @Test
  void sigrokTextGivesEveryAddressAndByte() throws IOException {
    Path file = sample("sigrokcli_made_ssd1306_ex1.default_annotations.txt");
    String expected =
        Files.readAllLines(file).stream()
            .filter(line -> line.contains(" write: "))
            .map(line -> line.replace("i2c-1: Address write:", "; i2c"))
            .map(line -> line.replace("i2c-1: Data write:", ""))
            .collect(Collectors.joining());
    assertThat("; " + new Played().play(file).traffic()).isEqualTo(expected);
  }

  @Test
  void everyRecordedLogIsWrittenAndReadBackUnchanged() throws IOException {
    List<Path> logs;
    try (Stream<Path> files = Files.list(Path.of(REFERENCE, "recordings"))) {
      logs = files.filter(file -> file.toString().endsWith(".oledlog")).toList();
    }
    assertThat(logs).isNotEmpty();
    for (Path log : logs) {
      StringBuilder copy = new StringBuilder();
      try (Opened opened = Recordings.open(log, log.toString(), new Played().options());
          LogWriter writer = new LogWriter(copy, opened.recording().header())) {
        opened.recording().play(writer);
      }
      Played original = new Played().play(log);
      Played reread = Played.of(copy.toString());
      assertThat(reread.traffic()).isEqualTo(original.traffic());
      assertThat(reread.times()).isEqualTo(original.times());
      assertThat(copy).doesNotContain("+");
    }
  }

  private static Path sample(String name) {
    return Path.of(REFERENCE, "format-samples", name);
  }
}
