package dev.oledemu.hardware.wire;

import static dev.oledemu.model.Pin.CS;
import static dev.oledemu.model.Pin.D0;
import static dev.oledemu.model.Pin.DC;
import static dev.oledemu.model.Pin.E;
import static dev.oledemu.model.Pin.RD;
import static dev.oledemu.model.Pin.RW;
import static dev.oledemu.model.Pin.WR;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.model.Bus;
import dev.oledemu.model.BusTiming;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParallelDecoderTest {
  @Test
  void a6800CycleEndsWhenEFalls() {
    Bench bench = new Bench(Bus.PARALLEL_6800).high(E).dataLines(0xAF).low(E);
    bench.high(RW).high(E).dataLines(0x40).low(E).high(DC).high(E).dataLines(0x12).low(E);
    bench.high(CS).high(E).low(E);
    assertThat(bench.end()).isEqualTo("cmd:AF status:40 read:12");
  }

  @Test
  void an8080CycleEndsWhenItsStrobeRises() {
    Bench bench = new Bench(Bus.PARALLEL_8080, WR, RD, DC).low(WR).dataLines(0x81).high(WR);
    bench.low(RD).dataLines(0x12).high(RD).high(CS).low(WR).high(WR);
    assertThat(bench.end()).isEqualTo("data:81 read:12");
  }

  @Test
  void inForm2ItEndsWhenCsRises() {
    Bench bench = new Bench(Bus.PARALLEL_8080, CS, RD).dataLines(0xAE).low(CS).high(CS);
    bench.dataLines(0xAF).low(CS).high(CS).flip(WR, RD).low(CS).dataLines(0x40).high(CS);
    assertThat(bench.end()).isEqualTo("cmd:AE cmd:AF status:40");
    assertThat(bench.minima).doesNotContainKey(BusTiming.SELECT_HOLD);
  }

  @Test
  void linesThatMoveWithTheStrobeBelongToTheNextCycle() {
    Bench bench = new Bench(Bus.PARALLEL_8080, WR, RD).dataLines(0xAE).low(WR).high(WR, D0, DC, CS);
    assertThat(bench.end()).isEqualTo("cmd:AE");
  }

  @ParameterizedTest
  @CsvSource({"PARALLEL_6800,AF", "PARALLEL_6800_9,1AF", "PARALLEL_6800_16,F1AF"})
  void dataHasTheWidthOfTheBusAndCommandsEightBits(Bus bus, String word) {
    Bench bench = new Bench(bus).dataLines(0xF1AF).high(E).low(E).high(DC).high(E).low(E);
    assertThat(bench.end()).isEqualTo("cmd:AF data:" + word);
  }

  @Test
  void measuresTheStrobe() {
    Bench bench = new Bench(Bus.PARALLEL_8080, WR, RD).low(WR).after(50).high(WR);
    bench.after(7).dataLines(1).after(23).low(WR).after(60).high(WR);
    assertThat(bench.minima)
        .containsEntry(BusTiming.CYCLE, 90L)
        .containsEntry(BusTiming.CLOCK_LOW, 50L)
        .containsEntry(BusTiming.CLOCK_HIGH, 30L)
        .containsEntry(BusTiming.DATA_SETUP, 83L)
        .containsEntry(BusTiming.DATA_HOLD, 7L);
  }

  @Test
  void aReadHasItsOwnPulseAndNoHoldTime() {
    Bench bench = new Bench(Bus.PARALLEL_8080, WR, RD).low(RD).after(70).high(RD).after(5).high(CS);
    assertThat(bench.minima)
        .containsEntry(BusTiming.READ_PULSE, 70L)
        .doesNotContainKey(BusTiming.CLOCK_LOW);
    bench.after(30).low(CS).low(WR).high(WR);
    assertThat(bench.minima)
        .containsEntry(BusTiming.SELECT_HIGH, 30L)
        .doesNotContainKey(BusTiming.SELECT_HOLD);
  }
}
