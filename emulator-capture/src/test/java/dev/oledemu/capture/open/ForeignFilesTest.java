package dev.oledemu.capture.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForeignFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "a.fst, fe00, fst2vcd",
    "dump, 000000000000000149, fst2vcd",
    "a.logicdata, 7f, Logic 1",
    "A.KVDAT, 3c3f786d6c, KingstVIS",
    "a.ghw, 4748444c776176650a, --vcd",
    "a.psdata, 01, PicoScope",
    "a.bin, 4147313010270000, oscilloscope",
    "a.uf2, 5546320a57515d9e, Wokwi",
    "avr.bin, 0c9434000c944600, Wokwi",
    "stm32.bin, 00500020c1010008, Wokwi",
    "esp32.bin, e906022f14280840, Wokwi"
  })
  void aFileThatIsNotReadIsNamed(String name, String start, String advice) throws IOException {
    Path file =
        Files.write(folder.resolve(name), Arrays.copyOf(HexFormat.of().parseHex(start), 200));
    assertThatThrownBy(() -> new Played().play(file)).hasMessageContaining(advice);
  }

  @ParameterizedTest
  @ValueSource(strings = {":040000000C94AE00AE\r\n:00000001FF\r\n", "S10700000C94AE00AA\n"})
  void firmwareAsTextIsAProgram(String text) {
    assertThatThrownBy(() -> Played.of(text)).hasMessageContainingAll("a program", "oledemu run");
  }

  @Test
  void aFrameThatOpensLikeFirmwareIsAFrame() throws IOException {
    byte[] frame = Arrays.copyOf(HexFormat.of().parseHex("0c9434000c944600"), 1024);
    assertThat(new Played().play(frame).traffic()).startsWith("data 0C 94");
  }
}
