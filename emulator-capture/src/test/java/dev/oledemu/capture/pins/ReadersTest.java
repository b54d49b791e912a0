package dev.oledemu.capture.pins;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.model.Bus;
import dev.oledemu.model.BusTiming;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same wires give the same words at the same times, whichever file they are in. */
class ReadersTest {
  private static final List<String> EVENTS = Scripts.session(Bus.SPI4);
  private static final Wires WIRES = Driver.drive(Bus.SPI4, EVENTS);
  private static final int LAST_RISE = WIRES.levels().get(0).length() - 2;

  @TempDir Path folder;

  private Path file() {
    return folder.resolve("capture");
  }

  private static Heard assertPlays(Path file) throws IOException {
    Heard heard = Heard.from(file);
    assertThat(heard.events).isEqualTo(EVENTS);
    assertThat(heard.notes)
        .containsExactly("using --bus spi4 --pins clk=CLK,mosi=MOSI,dc=DC,cs=CS,res=RES");
    assertThat(heard.times).isSorted().endsWith((long) LAST_RISE * Exports.PERIOD_NS);
    assertThat(heard.endNs).isBetween(100L * (WIRES.length() - 1), 100L * WIRES.length());
    return heard;
  }

  private static String seconds(int sample) {
    return BigDecimal.valueOf(sample * 100L, 9).toPlainString();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 8})
  void sigrok(int unitSize) throws IOException {
    Heard heard =
        assertPlays(Exports.zip(file(), Exports.sigrok(WIRES, unitSize, "samplerate=10MHz")));
    assertThat(heard.places).endsWith(LAST_RISE + 1L);
    assertThat(heard.atMostNs).containsEntry(BusTiming.CYCLE, 400L + 100);
  }

  @Test
  void aMissingSampleRateIsGivenOrAssumed() throws IOException {
    Exports.zip(file(), Exports.sigrok(WIRES, 1, ""));
    assertThat(Heard.from(file(), "--sample-rate 2000000").endNs).isEqualTo(WIRES.length() * 500L);
    Heard assumed = Heard.from(file());
    assertThat(assumed.endNs).isEqualTo(WIRES.length() * 1000L);
    assertThat(assumed.notes).anyMatch(note -> note.contains("assuming 1 MHz"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void saleae(int version) throws IOException {
    assertPlays(Exports.zip(file(), Exports.saleae(WIRES, version, "")));
  }

  @Test
  void dsView() throws IOException {
    assertPlays(Exports.zip(file(), Exports.dsView(WIRES, "[]")));
  }

  static Stream<Named<String>> texts() {
    String saleae = Exports.csv(WIRES, "Time [s]", ",", ReadersTest::seconds);
    String labels = "logic,".repeat(4) + "logic\n";
    Instant start = Instant.parse("2024-12-31T23:59:59.9999Z");
    return Stream.of(
        Named.of("VCD", Exports.vcd(WIRES)),
        Named.of("VCD after META", "META samplerate: 10000000\n" + Exports.vcd(WIRES)),
        Named.of("VCD on one line", Exports.vcd(WIRES).replace('\n', ' ')),
        Named.of("Logic 2", saleae),
        Named.of("Logic 1", Exports.csv(WIRES, "Time[s]", ", ", n -> seconds(n - 777) + "000000")),
        Named.of("ISO", Exports.csv(WIRES, "Time [s]", ",", n -> "" + start.plusNanos(n * 100L))),
        Named.of(
            "exponents",
            Exports.csv(WIRES, "TIME", "\t", n -> n + "e-007").replace("TIME", "TIME (S)")),
        Named.of("microseconds", Exports.csv(WIRES, "Time [us]", ",", n -> n / 10 + "." + n % 10)),
        Named.of("decimal commas", saleae.replace(',', ';').replace('.', ',')),
        Named.of(
            "title, BOM, CRLF", ("\ufeffMy capture, day 1\n\n" + saleae).replace("\n", "\r\n")),
        Named.of(
            "DSView",
            "; CSV\n; Sample rate: 10\u00a0MHz\n"
                + Exports.csv(WIRES, "Time(s)", ", ", ReadersTest::seconds)),
        Named.of("sigrok", Exports.sigrokCsv(WIRES, labels, n -> "")),
        Named.of("sigrok, no labels", Exports.sigrokCsv(WIRES, "", n -> "")),
        Named.of("sigrok, names", Exports.sigrokCsv(WIRES, "CLK,MOSI,DC,RES,CS\n", n -> "")),
        Named.of(
            "sigrok, times",
            Exports.sigrokCsv(WIRES, "nanoseconds," + labels, n -> (n + 1) * 100 + ",")));
  }

  @ParameterizedTest
  @MethodSource("texts")
  void textInAnyEncoding(String text) throws IOException {
    assertPlays(Files.writeString(file(), text));
    assertPlays(Files.writeString(file(), text.replace("\ufeff", ""), UTF_16));
  }

  @Test
  void columnsThatAreNotLevelsAreLeftOut() throws IOException {
    String csv =
        Exports.csv(WIRES, "Remark,Volts,Time [s]", ",", n -> "checked,3.29," + seconds(n));
    Heard heard = Heard.from(Files.writeString(file(), csv));
    assertThat(heard.events).isEqualTo(EVENTS);
    assertThat(heard.notes).contains("column 'Remark' does not start with 0 or 1, and is left out");
  }

  @Test
  void placesInTextAreLines() throws IOException {
    String vcd = Exports.vcd(WIRES);
    long line = vcd.substring(0, vcd.indexOf("#" + LAST_RISE * 10 + " ")).lines().count() + 1;
    assertThat(Heard.from(Files.writeString(file(), vcd.replace("\n", "\r\n"))).places)
        .endsWith(line);
  }

  @Test
  void roundedTimesDoNotHideTheSamplePeriod() throws IOException {
    // At 24 MHz, a data line that moves in the same sample as the clock may have had 41 ns.
    Wires wires = Driver.drive(Bus.I2C, Scripts.session(Bus.I2C));
    Files.writeString(file(), Exports.csv(wires, "Time [ns]", ",", n -> "" + n * 1000 / 24));
    assertThat(Heard.from(file()).atMostNs.get(BusTiming.DATA_HOLD)).isBetween(42L, 90L);
  }

  @Test
  void textThatIsCutAnywherePlaysAsFarAsItGoes() throws IOException {
    for (String text :
        List.of(Exports.vcd(WIRES), Exports.csv(WIRES, "Time [s]", ",", ReadersTest::seconds))) {
      for (int end = text.length() / 2; end < text.length() / 2 + 24; end++) {
        List<String> events = Heard.from(Files.writeString(file(), text.substring(0, end))).events;
        assertThat(events).hasSizeGreaterThan(30).isEqualTo(EVENTS.subList(0, events.size()));
      }
    }
  }

  @Test
  void aSimulationHasScopesAliasesVectorsAndUnknowns() throws IOException {
    String vcd =
        """
        $timescale 1ps $end $scope module tb $end
        $var reg 1 0 wr $end $var wire 1 # net7 $end $var real 64 r volts $end
        $var wire 200 w wide [199:0] $end
        $scope module oled $end
        $var wire 8 $ data [7:0] $end $var wire 1 # wr $end $var wire 1 ab dc $end
        $upscope $end $upscope $end $enddefinitions $end
        $comment #5 is no time $end
        #1000 $dumpvars x# bx $ 0ab 00 r3.3 r $end
        #2000 0# b10101111 $ 10 #3000 1# #4000 0# b11 $ 1ab b1 w #5000 z#
        #6000 0# bz0 $ #7000 1# #9000
        """;
    Heard heard = Heard.from(Files.writeString(file(), vcd));
    assertThat(heard.events).containsExactly("Caf", "D03", "Dfe");
    assertThat(heard.times).containsExactly(2L, 4L, 6L);
    assertThat(Heard.from(file(), heard.choice()).events).isEqualTo(heard.events);
  }
}
