package dev.oledemu.hardware.wire;

import static dev.oledemu.model.Pin.RES;
import static dev.oledemu.model.Pin.SCL;
import static dev.oledemu.model.Pin.SDA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.model.Bus;
import dev.oledemu.model.BusTiming;
import java.util.Map;
import org.junit.jupiter.api.Test;

class I2cDecoderTest {
  private final Bench bench = new Bench(Bus.I2C, SCL, SDA);

  private void send(int... bytes) {
    for (int value : bytes) {
      bench.bits(value << 1, 9);
    }
  }

  private void stop() {
    bench.bits(0, 1).high(SDA);
  }

  @Test
  void aWriteCountsWithOrWithoutAcknowledges() {
    bench.low(SDA).bits(0x78 << 1 | 1, 9).bits(0x00 << 1 | 1, 9);
    send(0xAF);
    stop();
    assertThat(bench.end()).isEqualTo("start:3C 00 AF stop");
  }

  @Test
  void aRepeatedStartEndsTheWriteAndMayBeginARead() {
    bench.low(SDA);
    send(0x7A, 0x00);
    bench.bits(1, 1).low(SDA);
    send(0x7B, 0x43);
    stop();
    assertThat(bench.end()).isEqualTo("start:3D 00 stop read:3D:43");
  }

  @Test
  void dataMovingWithTheFallingClockIsNoStartOrStop() {
    bench.low(SDA);
    send(0x78);
    for (int bit = 0; bit < 8; bit++) {
      bench.flip(SCL, SDA).high(SCL);
    }
    assertThat(bench.end()).isEqualTo("start:3C AA stop");
  }

  @Test
  void clocksBeforeTheFirstStartAreSkippedAndACutByteIsCounted() {
    bench.bits(0x155, 11).low(SDA);
    send(0x78, 0x40);
    bench.bits(0x1F, 5);
    assertThat(bench.end()).isEqualTo("start:3C 40 stop");
    assertThat(bench.decoder.skippedClocks()).isEqualTo(11);
    assertThat(bench.decoder.bitsCutOff()).isEqualTo(5);
  }

  @Test
  void aResetEndsTheTransfer() {
    bench.low(SDA);
    send(0x78, 0x40);
    bench.low(RES).after(3000).high(RES);
    send(0xFF);
    assertThat(bench.end()).isEqualTo("start:3C 40 stop reset:3010");
  }

  @Test
  void measuresEachInterval() {
    for (int transfer = 0; transfer < 2; transfer++) {
      bench.after(700).low(SDA).after(40);
      send(0x78, 0x55);
      bench.bits(0, 1).after(60).high(SDA);
    }
    assertThat(bench.minima)
        .isEqualTo(
            Map.of(
                BusTiming.CYCLE, 300L,
                BusTiming.CLOCK_LOW, 200L,
                BusTiming.CLOCK_HIGH, 100L,
                BusTiming.DATA_SETUP, 100L,
                BusTiming.DATA_HOLD, 100L,
                BusTiming.START_HOLD, 40L,
                BusTiming.STOP_SETUP, 60L,
                BusTiming.IDLE, 700L));
  }

  @Test
  void otherDevicesAreNotTimed() {
    bench.low(SDA);
    send(0xD0, 0x55);
    stop();
    assertThat(bench.end()).isEqualTo("start:68 55 stop");
    assertThat(bench.minima).isEmpty();
  }

  @Test
  void measuresTheSetupOfARepeatedStart() {
    bench.low(SDA);
    send(0x78, 0x00);
    bench.bits(1, 1).after(50).low(SDA);
    send(0x78, 0x40);
    assertThat(bench.minima).containsEntry(BusTiming.START_SETUP, 50L);
  }
}
