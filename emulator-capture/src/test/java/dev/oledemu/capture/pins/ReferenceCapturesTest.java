package dev.oledemu.capture.pins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.format.csv.CsvFormat;
import dev.oledemu.capture.format.dsview.DsViewFormat;
import dev.oledemu.capture.format.saleae.SaleaeFormat;
import dev.oledemu.capture.format.sigrok.SigrokFormat;
import dev.oledemu.capture.format.vcd.VcdFormat;
import dev.oledemu.capture.pins.Driver.Habit;
import dev.oledemu.capture.wave.Waveform;
import dev.oledemu.hardware.wire.LevelListener;
import dev.oledemu.log.LogReader;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real captures and real drivers' traffic, from the reference folder. */
class ReferenceCapturesTest {
  private static final String REFERENCE = System.getProperty("oledemu.reference", "");

  @TempDir Path folder;

  @BeforeEach
  void needsTheReference() {
    assumeFalse(REFERENCE.isEmpty(), "oledemu.reference is not set");
  }

  private static Path sample(String name) {
    return Path.of(REFERENCE, "format-samples", name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"i2c", "i2c-fade", "i2c-init", "i2c-scroll", "spi"})
  void aCaptureDecodesToItsStreamWithOrWithoutNames(String name) throws IOException {
    Path capture = Path.of(REFERENCE, "captures", "ssd1306-" + name + ".sr");
    List<String> stream = stream(name);
    assertThat(displayBytes(Heard.from(capture))).isEqualTo(stream);

    Path unnamed = Files.write(folder.resolve("unnamed.zip"), Files.readAllBytes(capture));
    try (FileSystem zip = FileSystems.newFileSystem(unnamed)) {
      Path metadata = zip.getPath("metadata");
      Files.writeString(
          metadata, Files.readString(metadata).replaceAll("probe(\\d)=.*", "probe$1=P$1"));
    }
    assertThat(displayBytes(Heard.from(unnamed))).isEqualTo(stream);
    if (name.equals("spi")) {
      assertThat(displayBytes(Heard.from(unnamed, "--pins cs=none"))).isEqualTo(stream);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "vcd"})
  void sigroksExportsEqualTheirSource(String extension) throws IOException {
    Heard heard = Heard.from(sample("sigrokcli_made_ssd1306_ex1." + extension));
    assertThat(displayBytes(heard)).isEqualTo(stream("i2c-init"));
    assertThat(heard.times)
        .isEqualTo(Heard.from(Path.of(REFERENCE, "captures/ssd1306-i2c-init.sr")).times);
  }

  /** An LCD's 2 MHz clock, sampled at 4 MHz: pages of 1024 clocks show 906, 918 and so on. */
  @Test
  void aRealCaptureThatMissesPulsesIsNotJudged() throws IOException {
    assertThat(Checked.of(sample("saleae2_lcd_binv2.sal")).findings())
        .singleElement()
        .asString()
        .contains("sample rate is too low");
  }

  /** The counts are sigrok-cli 0.7.2's. */
  @ParameterizedTest
  @CsvSource({
    "sigrok_9bit_spi_nokia1200.sr, 17340, Cb0 C10 C00 D00 D00",
    "sigrok_no_samplerate.sr, 63, S68 W00 R30 R35 R23",
    "sigrok_v1.sr, 63, S68 W00 R30 R35 R23",
    "sigrok_v2_many_chunks.sr, 12, S23 W01 S23 W42 S23 W65",
    "sigrok_v2_with_analog.sr, 15, S1a W20 R20 S1a W00"
  })
  void samplesDecodeAsInSigrok(String name, int count, String start) throws IOException {
    assertThat(Heard.from(sample(name)).events)
        .filteredOn(event -> !event.equals("P"))
        .hasSize(count)
        .startsWith(start.split(" "));
  }

  /** Saleae's demo says "Hello Saleae"; an ST77xx window is set with 2A, 2B and 2C. */
  @ParameterizedTest
  @CsvSource({
    "saleae2_i2c_meta10.sal, 'i2c --pins scl=1,sda=2', R48 R65 R6c R6c R6f R20 R53",
    "saleae2_i2c_meta22.sal, 'i2c --pins scl=scl,sda=sda', ",
    "saleae2_NOT_OLED_st77xx_spi4.sal, 'spi4 --pins clk=2,mosi=0,dc=3,cs=4', C2a C2b C2c",
    "dsview_v3_protocol_demo.dsl, 'i2c --pins scl=SCL,sda=SDA', "
  })
  void samplesFollowTheirAnalyzerSettings(String name, String choice, String start)
      throws IOException {
    Heard heard = Heard.from(sample(name));
    assertThat(heard.choice()).isEqualTo("--bus " + choice);
    assertThat(heard.events).isNotEmpty();
    if (start != null) {
      assertThat(heard.events)
          .filteredOn(event -> event.charAt(0) == start.charAt(0))
          .startsWith(start.split(" "));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "chronovu_spi.vcd, capture D/C# too",
    "dsview_v2_spi.dsl, capture D/C# too",
    "icarus.head.vcd, D/C#",
    "wokwi.head.vcd, only one logic channel",
    "saleae2_cap1_binv1_source_of_digital_csv.sal, no display bus",
    "saleae2_digital.csv, no display bus",
    "saleae2_digital_isotime.csv, no display bus",
    "saleae2_digital_negative_time.head.csv, D/C#",
    "saleae2_spi_binv1_trimmed.sal, D/C#",
    "sigrok_parallel_hd44780.sr, 'no channel for d0, d1, d2, d3'",
    "sigrok_v2_rate_mHz.sr, D/C#",
    "sigrok_v2_single_entry.sr, no display bus",
    "sigrok_v2_unitsize5.sr, no display bus"
  })
  void samplesWithNoDisplayBusAreRefused(String name, String reason) {
    assertThatThrownBy(() -> Heard.from(sample(name)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  /** Edges as sigrok-cli counts them, or a script where it cannot. */
  @ParameterizedTest
  @CsvSource({
    "chronovu_spi.vcd, 1328, 83886070",
    "wokwi.head.vcd, 25, 1497688663",
    "dsview_v2_spi.dsl, 37552, 3867169600",
    "dsview_v3_protocol_demo.dsl, 7792, 5242880",
    "sigrok_parallel_hd44780.sr, 258, 316483520",
    "sigrok_v2_rate_mHz.sr, 1438, 100000000",
    "sigrok_v2_single_entry.sr, 544, 8192000",
    "sigrok_v2_unitsize5.sr, 278, 5192"
  })
  void samplesHaveTheirEdgesAndLength(String name, int edges, long endNs) throws IOException {
    Edges found = edges(name);
    assertThat(found.edges).hasSize(edges);
    assertThat(found.endNs).isEqualTo(endNs);
  }

  @Test
  void aSaleaeCaptureEqualsSaleaesOwnExports() throws IOException {
    List<String> exported = edges("saleae2_digital.csv").edges;
    assertThat(edges("saleae2_digital_isotime.csv").edges)
        .hasSizeGreaterThan(1800)
        .isEqualTo(exported);
    assertThat(edges("saleae2_cap1_binv1_source_of_digital_csv.sal").edges)
        .startsWith(exported.toArray(String[]::new));
    // Its settings give the range as 7.990104558 s to 7.990567908 s; the end is 2 ns a sample.
    assertThat(edges("saleae2_spi_binv1_trimmed.sal").endNs).isBetween(463_300L, 463_400L);
    assertThat(edges("saleae2_digital_negative_time.head.csv").endNs)
        .isEqualTo(2_577_828_000L + 421_326_250);
  }

  @TestFactory
  Stream<DynamicTest> recordingsSurviveTheWires() throws IOException {
    try (Stream<Path> files = Files.list(Path.of(REFERENCE, "recordings"))) {
      return files.filter(file -> file.toString().endsWith(".oledlog")).sorted().toList().stream()
          .map(log -> DynamicTest.dynamicTest(log.getFileName().toString(), () -> putOnWires(log)));
    }
  }

  private void putOnWires(Path log) throws IOException {
    LogReader reader = new LogReader("log", new StringReader(Files.readString(log, UTF_8)), null);
    Heard expected = new Heard();
    reader.play(expected, expectation -> {});
    Bus bus = reader.header().bus();
    Random random =
        new Random(log.getFileName().toString().hashCode() * Long.getLong("oledemu.seed", 1));
    for (int round = 0; round < Integer.getInteger("oledemu.rounds", 2); round++) {
      Habit[] habits =
          Arrays.stream(Habit.values()).filter(habit -> random.nextBoolean()).toArray(Habit[]::new);
      Wires wires = Driver.drive(bus, expected.events, habits);
      wires = round % 2 == 0 ? wires.withBystanders(random) : wires;
      wires = bus.isParallel() ? wires : wires.anonymous(random);
      Heard heard = Heard.from(Exports.zip(folder.resolve("wires"), Exports.sigrok(wires)));
      assertThat(heard.events)
          .as("%s %s %s", log.getFileName(), List.of(habits), heard.notes)
          .isEqualTo(expected.events);
    }
  }

  private static List<String> stream(String name) throws IOException {
    List<String> bytes = new ArrayList<>();
    for (String line :
        Files.readAllLines(
            Path.of(
                REFERENCE,
                "captures/ssd1306-" + name + (name.equals("i2c") ? ".sent" : ".stream")))) {
      String kind = line.startsWith("cmd") ? "C" : "D";
      Arrays.stream(line.toLowerCase(Locale.ROOT).split(" "))
          .skip(1)
          .forEach(hex -> bytes.add(kind + hex));
    }
    return bytes;
  }

  /** On I2C, bit 6 of a control byte is D/C#, and bit 7 says that another follows the next byte. */
  private static List<String> displayBytes(Heard heard) {
    List<String> bytes = new ArrayList<>();
    boolean addressed = false;
    int control = -1;
    for (String event : heard.events) {
      if (event.startsWith("C") || event.startsWith("D")) {
        bytes.add(event);
      } else if (!event.startsWith("W")) {
        addressed = event.equals("S3c");
        control = -1;
      } else if (control < 0) {
        control = Integer.parseInt(event.substring(1), 16);
      } else if (addressed) {
        bytes.add(((control & 0x40) == 0 ? "C" : "D") + event.substring(1));
        control = control < 0x80 ? control : -1;
      }
    }
    return bytes;
  }

  private static Edges edges(String name) throws IOException {
    WaveFormat format =
        switch (name.substring(name.lastIndexOf('.'))) {
          case ".sr" -> new SigrokFormat();
          case ".sal" -> new SaleaeFormat();
          case ".dsl" -> new DsViewFormat();
          case ".vcd" -> new VcdFormat();
          default -> new CsvFormat();
        };
    Edges edges = new Edges();
    try (Waveform waveform =
        format.waveform(new Source(name, sample(name)), new Heard().options(""))) {
      waveform.scan(IntStream.range(0, waveform.channels().size()).toArray(), edges);
    }
    return edges;
  }

  private static final class Edges implements LevelListener {
    private final List<String> edges = new ArrayList<>();
    private long previous;
    private long endNs;

    @Override
    public void begin(long levels) {
      previous = levels;
    }

    @Override
    public void change(long timeNs, long levels, long place) {
      for (long rest = levels ^ previous; rest != 0; rest &= rest - 1) {
        edges.add(timeNs + " " + Long.numberOfTrailingZeros(rest) + " " + levels);
      }
      previous = levels;
    }

    @Override
    public void end(long timeNs) {
      endNs = timeNs;
    }
  }
}
