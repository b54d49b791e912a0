package dev.oledemu.capture.pins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.model.Bus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** HDL dumps, in which the display's pins are a few signals among the design's. */
class SimulationTest {
  private static final int CLOCKS_A_SAMPLE = 12;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "I2C, scl sda unused, rst",
    "SPI4, sclk mosi dc unused cs, reset",
    "SPI4, oled_sclk oled_sdin oled_dc oled_res oled_cs, rst",
    "SPI4, pin_a pin_b pin_c unused pin_d, rst_n"
  })
  void opensWithNoOptions(Bus bus, String names, String benchReset) throws IOException {
    List<String> sent = Scripts.session(bus);
    Wires wires = Driver.drive(bus, sent).named(names.split(" "));
    Checked checked =
        Checked.of(Files.writeString(folder.resolve("tb.vcd"), dump(wires, benchReset)));

    assertThat(checked.events())
        .as(checked.notes())
        .isEqualTo(names.contains("oled_res") ? sent : sent.subList(1, sent.size()));
  }

  /** A 50 MHz clock, a counter, a dozen registers, and a reset that is high at first. */
  private static String dump(Wires wires, String benchReset) {
    StringBuilder vcd = new StringBuilder("$timescale 1ns $end $scope module tb $end\n");
    vcd.append("$var reg 1 ck clk $end $var reg 1 rs ").append(benchReset).append(" $end\n");
    vcd.append("$scope module oled_ctrl $end $var reg 4 ct count [3:0] $end\n");
    for (int register = 0; register < 12; register++) {
      vcd.append("$var reg 8 r%d fifo%d_data [7:0] $end\n".formatted(register, register));
    }
    vcd.append("$var wire 1 we wr_en $end $upscope $end\n");
    for (int pin = 0; pin < wires.names().size(); pin++) {
      vcd.append("$var wire 1 p%d %s $end\n".formatted(pin, wires.names().get(pin)));
    }
    vcd.append("$upscope $end $enddefinitions $end\n");
    for (int clock = 0; clock < wires.length() * CLOCKS_A_SAMPLE; clock++) {
      vcd.append('#')
          .append(20L * clock)
          .append(" 1ck b")
          .append(Integer.toBinaryString(clock % 16))
          .append(" ct ");
      vcd.append(clock < 5 ^ benchReset.endsWith("_n") ? "1rs" : "0rs");
      for (int pin = 0; clock % CLOCKS_A_SAMPLE == 0 && pin < wires.names().size(); pin++) {
        vcd.append(wires.level(pin, clock / CLOCKS_A_SAMPLE) ? " 1p" : " 0p").append(pin);
      }
      vcd.append("\n#").append(20L * clock + 10).append(" 0ck\n");
    }
    return vcd.toString();
  }
}
