package dev.oledemu.hardware.wire;

import static dev.oledemu.model.Pin.SCL;
import static dev.oledemu.model.Pin.SDA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.model.Bus;
import org.junit.jupiter.api.Test;

class GlitchFilterTest {
  private static final long WIDTH_NS = 20;

  private final Bench bench = new Bench(Bus.SPI4);

  @Test
  void dropsSpikesOfEitherLevelAndKeepsTheTimes() {
    GlitchFilter filter = bench.filter(WIDTH_NS, true);
    bench.high(SCL).after(20).low(SCL).bits(0xA, 4).low(SCL).after(20).high(SCL).bits(0xF, 4);
    assertThat(bench.end()).isEqualTo("cmd:AF");
    assertThat(filter.dropped()).isEqualTo(2);
    assertThat(bench.times).startsWith(2 * 120 + 8 * 300L);
  }

  @Test
  void keepsAPulseThatIsLonger() {
    bench.filter(WIDTH_NS, true);
    bench.high(SCL).after(21).low(SCL).bits(0x7F, 7);
    assertThat(bench.end()).isEqualTo("cmd:7F");
  }

  @Test
  void aRingingEdgeIsOneEdgeAndIsNotTimed() {
    bench.filter(WIDTH_NS, true);
    for (int bit = 0; bit < 8; bit++) {
      bench.low(SCL).data(bit).high(SCL).after(5).low(SCL).after(5).high(SCL);
    }
    assertThat(bench.end()).isEqualTo("cmd:55");
    assertThat(bench.minima).isEmpty();
  }

  @Test
  void dataMovingWhileAFallingEdgeRingsIsNoStop() {
    Bench i2c = new Bench(Bus.I2C, SCL, SDA);
    i2c.filter(WIDTH_NS, true);
    i2c.low(SDA).bits(0x78 << 1, 9).low(SCL).after(2).high(SDA).after(2).high(SCL).after(2);
    assertThat(i2c.bits(0x80, 8).end()).isEqualTo("start:3C 80 stop");
  }

  @Test
  void aClockThatBecomesFastOrLopsidedIsSpared() {
    GlitchFilter filter = bench.filter(WIDTH_NS, true);
    bench.bits(0xAF, 8).low(SCL).after(1000);
    for (int bit = 0; bit < 8; bit++) {
      bench.high(SCL).after(5).low(SCL).after(5);
    }
    bench.after(1000).low(SDA);
    for (int bit = 0; bit < 8 * 40; bit++) {
      bench.high(SCL).after(5).low(SCL);
    }
    assertThat(bench.end()).isEqualTo("cmd:AF cmd:FF" + " cmd:00".repeat(40));
    assertThat(filter.dropped()).isZero();
  }

  @Test
  void aWidthThatTheUserGaveSparesNothing() {
    GlitchFilter filter = bench.filter(WIDTH_NS, false);
    for (int bit = 0; bit < 16; bit++) {
      bench.high(SCL).after(5).low(SCL);
    }
    assertThat(bench.end()).isEmpty();
    assertThat(filter.dropped()).isEqualTo(16);
  }
}
