package dev.oledemu.hardware.wire;

import static dev.oledemu.model.Pin.CS;
import static dev.oledemu.model.Pin.DC;
import static dev.oledemu.model.Pin.RES;
import static dev.oledemu.model.Pin.SCL;
import static dev.oledemu.model.Pin.SDA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.model.Bus;
import dev.oledemu.model.BusTiming;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SpiDecoderTest {
  @Test
  void modes0And3GiveTheSameBytes() {
    Bench mode0 = new Bench(Bus.SPI4, CS);
    Bench mode3 = new Bench(Bus.SPI4, CS, SCL);
    mode0.low(CS).bits(0xAF, 8).low(SCL).high(DC).bits(0x81, 8).low(SCL).high(CS);
    mode3.low(CS).bits(0xAF, 8).high(DC).bits(0x81, 8).high(CS);
    assertThat(mode0.end()).isEqualTo("cmd:AF data:81").isEqualTo(mode3.end());
  }

  @Test
  void aByteLandsAtItsEighthRisingEdge() {
    Bench bench = new Bench(Bus.SPI4).bits(0xAF, 8);
    assertThat(bench.times).containsExactly(8 * 3 * Bench.STEP_NS);
  }

  @Test
  void deselectingDropsAPartialByteAndShutsClocksOut() {
    Bench bench = new Bench(Bus.SPI4).bits(0x1F, 5).high(CS).bits(0x7FF, 11).low(CS).bits(0xA4, 8);
    assertThat(bench.end()).isEqualTo("cmd:A4");
  }

  @Test
  void theLastClockMayShareItsSampleWithDcAndCs() {
    Bench bench = new Bench(Bus.SPI4).bits(0x57, 7).low(SCL).high(SCL, DC, CS);
    assertThat(bench.end()).isEqualTo("cmd:AF");
  }

  @Test
  void threeWireWordsBeginWithDc() {
    assertThat(new Bench(Bus.SPI3).bits(0x0AF, 9).bits(0x181, 9).end()).isEqualTo("cmd:AF data:81");
  }

  @Test
  void trafficIsIgnoredInResetAndBitsAreForgotten() {
    Bench bench = new Bench(Bus.SPI4).bits(7, 3).low(RES).bits(0xAE, 8).high(RES).bits(0xAF, 8);
    assertThat(bench.end()).isEqualTo("reset:2510 cmd:AF");
    assertThat(bench.times).startsWith(1000L).isSorted();
  }

  @Test
  void aResetThatOutlastsTheCaptureHasNoWidth() {
    assertThat(new Bench(Bus.SPI4).low(RES).end()).isEqualTo("reset:-1");
  }

  @Test
  void measuresEachInterval() {
    Bench bench = new Bench(Bus.SPI4, CS).high(DC).low(CS).after(30).high(SDA).after(20).high(SCL);
    bench.bits(0x7F, 7).after(11).low(SDA).after(12).low(DC).after(13).high(CS);
    assertThat(bench.minima)
        .isEqualTo(
            Map.of(
                BusTiming.CYCLE, 300L,
                BusTiming.CLOCK_LOW, 200L,
                BusTiming.CLOCK_HIGH, 100L,
                BusTiming.DATA_SETUP, 20L,
                BusTiming.DATA_HOLD, 11L,
                BusTiming.ADDRESS_HOLD, 23L,
                BusTiming.SELECT_SETUP, 50L,
                BusTiming.SELECT_HOLD, 36L));
  }

  @Test
  void pinsWakingUpAndOtherDevicesAreNotTimed() {
    Bench bench = new Bench(Bus.SPI4).high(SCL, SDA).after(1).low(SCL).after(1).high(CS);
    for (int edge = 0; edge < 32; edge++) {
      bench.after(2).flip(SCL, SDA);
    }
    bench.low(CS).bits(0xA5, 8).high(CS);
    assertThat(bench.minima.values()).isNotEmpty().allMatch(ns -> ns >= Bench.STEP_NS);
  }
}
