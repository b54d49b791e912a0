package dev.oledemu.capture.pins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file that cannot work gets one line that says why, and what to do. */
class RefusalsTest {
  private static final Wires SPI = Driver.drive(Bus.SPI4, Scripts.session(Bus.SPI4));

  private Path file;

  @BeforeEach
  void name(@TempDir Path folder) {
    file = folder.resolve("capture");
  }

  private void assertRefused(String options, String... parts) {
    assertThatThrownBy(() -> Heard.from(file, options))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("capture:")
        .hasMessageContainingAll(parts)
        .hasMessageNotContaining("\n");
  }

  @Test
  void spiWithoutDc() throws IOException {
    Exports.zip(file, Exports.sigrok(SPI.without("DC")));
    assertRefused("", "capture D/C# too");
    Exports.zip(file, Exports.sigrok(SPI.without("DC").anonymous(new Random(1))));
    assertRefused("", "capture D/C# too");
  }

  @Test
  void noClock() throws IOException {
    Exports.zip(file, Exports.sigrok(SPI.without("CLK", "MOSI")));
    assertRefused("", "no channel behaves like a bus clock");
  }

  @Test
  void aParallelBusWithLinesMissing() throws IOException {
    Bus bus = Bus.PARALLEL_8080;
    Exports.zip(file, Exports.sigrok(Driver.drive(bus, Scripts.session(bus)).without("D0", "DC")));
    assertRefused("", "8080 bus has no channel for dc, d0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--pins clk=D99|there is no channel 'D99'; use 'CLK', 'MOSI'",
        "--pins foo=CLK|'foo' is not a pin",
        "--pins clk=CLK,dc=CLK|'dc=CLK' repeats",
        "--pins clk=CLK,sck=DC|'sck=DC' repeats",
        "--bus spi4 --pins dc=none|capture D/C# too"
      })
  void wrongPins(String options, String message) throws IOException {
    Exports.zip(file, Exports.sigrok(SPI));
    assertRefused(options, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "unitsize=1|unitsize=9|limit of 64 channels",
        "unitsize=1|unitsize=0|no unitsize",
        "probe|analog|no samples of logic channels",
        "10 MHz|fast|give one with --sample-rate"
      })
  void wrongSigrokMetadata(String from, String to, String message) throws IOException {
    Map<String, byte[]> entries = Exports.sigrok(SPI);
    String metadata = new String(entries.get("metadata"), UTF_8);
    entries.put("metadata", metadata.replace(from, to).getBytes(UTF_8));
    Exports.zip(file, entries);
    assertRefused("", message);
  }

  @Test
  void anArchiveWithAPieceMissingOrCutShort() throws IOException {
    Map<String, byte[]> entries = Exports.sigrok(SPI);
    entries.remove("logic-1-7");
    byte[] bytes = Files.readAllBytes(Exports.zip(file, entries));
    assertRefused("", "'logic-1-7' in the archive is missing");
    Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));
    assertRefused("", "damaged or cut short");
  }

  @ParameterizedTest
  @CsvSource({"-16,limit of 32 GiB", "10,larger than it claims"})
  void anArchiveThatClaimsAWrongSize(int size, String message) throws IOException {
    byte[] bytes = Files.readAllBytes(Exports.zip(file, Exports.sigrok(SPI)));
    ByteBuffer zip = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at < bytes.length - 46; at++) {
      if (zip.getInt(at) == 0x02014B50 && bytes[at + 46] == 'l') {
        zip.putInt(at + 24, size);
      }
    }
    Files.write(file, bytes);
    assertRefused("", message);
  }

  @Test
  void anUnknownSaleaeVersion() throws IOException {
    Exports.zip(file, Exports.saleae(SPI, 4, ""));
    assertRefused("", "version 4", "Export Raw Data");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Time [s],A,B~0,0,0~2,1,0~1,0,0~|:4: time goes backwards",
        "Time [s],A,B~0,0,0~1,7,0~|:3: '7' in column 2 is not a level",
        "Time [s],A,B~0,0,0~soon,1,0~|:3: 'soon' is not a time",
        "Time [s],A,B~0,0,0~0,1,1,0~|:3: the row has more cells",
        "Time [s],A,B~0,3.31,0.02~1,high,0.02~|:3: 'high' in column 2 is not a voltage",
        "Time [s],A,B~|no rows",
        "Time[s],A,Time[s],B~0,1,0,1~|several time columns",
        "$timescale 1 day $end|:1: '1day' is not a timescale",
        "$timescale 1ns $end~$var wire 1 ! a $end|ends before $enddefinitions",
        "$var wire 999999 ! a $end|limit of 100,000 signals",
        "$var wire 65 ! a $end $enddefinitions $end|name the pins with --pins",
        "$var wire 2 ! a $end $enddefinitions $end~#5~#4~|:3: time goes backwards",
        "$var wire 2 ! a $end $enddefinitions $end~#5~?!~|:3: '?!' is not a VCD value",
        "$timescale 1s $end $var wire 2 ! a $end $enddefinitions $end #0 #9999999999|100 years"
      })
  void wrongText(String text, String message) throws IOException {
    Files.writeString(file, text.replace('~', '\n'));
    assertRefused("", message);
  }

  @Test
  void anEndlessWord() throws IOException {
    Files.writeString(file, "$comment " + "x".repeat(100_000));
    assertRefused("", "limit of 65536 characters");
  }

  @Test
  void damageGivesTrafficOrARefusalAndNothingElse() throws IOException {
    Random random = new Random(5);
    int refusals = 0;
    for (int round = 0; round < Integer.getInteger("oledemu.rounds", 200); round++) {
      writeDamaged(round % 5, random);
      try {
        assertThat(Heard.from(file).times).isSorted();
      } catch (BadInputException e) {
        refusals++;
      } catch (IllegalArgumentException e) {
        assertThat(e).hasMessage("not recognised");
      }
    }
    assertThat(refusals).isPositive();
  }

  private void writeDamaged(int format, Random random) throws IOException {
    if (format < 2) {
      String text = format == 0 ? Exports.vcd(SPI) : Exports.csv(SPI, "Time[us]", ",", n -> "" + n);
      Files.write(file, damage(text.getBytes(UTF_8), random));
      return;
    }
    Map<String, byte[]> entries =
        switch (format) {
          case 2 -> Exports.sigrok(SPI);
          case 3 -> Exports.dsView(SPI, "[{\"id\":\"1:spi\",\"channel\":[{\"clk\":0}]}]");
          default -> Exports.saleae(SPI, 1 + random.nextInt(2), "");
        };
    List<byte[]> contents = new ArrayList<>(entries.values());
    damage(contents.get(random.nextInt(contents.size())), random);
    Exports.zip(file, entries);
    if (random.nextInt(3) == 0) {
      Files.write(file, damage(Files.readAllBytes(file), random));
    }
  }

  private static byte[] damage(byte[] bytes, Random random) {
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      int range = random.nextBoolean() ? Math.min(bytes.length, 200) : bytes.length;
      bytes[random.nextInt(range)] = (byte) random.nextInt(256);
    }
    return bytes;
  }
}
