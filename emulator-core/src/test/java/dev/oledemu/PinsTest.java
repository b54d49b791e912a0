package dev.oledemu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.model.Bus;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Pin;
import dev.oledemu.model.Rule;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A microcontroller that drives the pins by hand, an edge every 2 us. */
class PinsTest {
  private Display display = Display.of("ssd1306-128x64", Bus.I2C);

  private void set(Pin pin, boolean high) {
    display.advance(Duration.ofNanos(2000));
    display.pins().set(pin, high);
  }

  /** One I2C clock, and the level of SDA during it. */
  private boolean clock(boolean sda) {
    set(Pin.SDA, sda);
    set(Pin.SCL, true);
    boolean line = sda && !display.pins().pullsSdaLow();
    set(Pin.SCL, false);
    return line;
  }

  private int shift(int value) {
    int seen = 0;
    for (int bit = 7; bit >= 0; bit--) {
      seen = seen << 1 | (clock((value >> bit & 1) != 0) ? 1 : 0);
    }
    return seen;
  }

  private boolean acknowledged(int value) {
    shift(value);
    return !clock(true);
  }

  private void start() {
    set(Pin.SDA, false);
    set(Pin.SCL, false);
  }

  private void stop() {
    set(Pin.SDA, false);
    set(Pin.SCL, true);
    set(Pin.SDA, true);
  }

  @Test
  void i2cAcknowledgesItsOwnAddressAndEveryByte() {
    start();
    assertThat(acknowledged(0x48 << 1)).isFalse();
    assertThat(acknowledged(0x40)).isFalse();
    stop();
    start();
    assertThat(IntStream.of(0x3C << 1, 0x40, 0xA5).allMatch(this::acknowledged)).isTrue();
    stop();

    assertThat(display.ram().cell(0, 0)).isEqualTo(0xA5);
    assertThat(display.pins().pullsSdaLow()).isFalse();
    assertThat(display.findings()).extracting(Finding::rule).containsExactly(Rule.DISPLAY_OFF);
  }

  @Test
  void i2cSendsTheStatusUntilTheHostDeclines() {
    start();
    assertThat(acknowledged(0x3C << 1 | 1)).isTrue();
    assertThat(shift(0xFF)).isEqualTo(0x46);
    clock(false);
    assertThat(shift(0xFF)).isEqualTo(0x46);
    assertThat(clock(true)).isTrue();

    assertThat(display.pins().pullsSdaLow()).isFalse();
    assertThat(display.findings()).isEmpty();
  }

  @Test
  void i2cOnADisplayThatWasLeftOnTheDefaultBusIsRefused() {
    display = Display.builder("ssd1306-128x64").checks(false).build();
    start();
    IntStream.of(0x3C << 1, 0x00, 0xAF).forEach(this::acknowledged);

    assertThatThrownBy(this::stop)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("bus(Bus.I2C)");
  }

  @Test
  void spiDropsAPartialByteWhenDeselected() {
    display = Display.of("ssd1306-128x64", Bus.SPI4);
    set(Pin.DC, true);
    clock(true);
    set(Pin.CS, true);
    set(Pin.CS, false);
    shift(0x5A);

    assertThat(display.ram().cell(0, 0)).isEqualTo(0x5A);
  }

  @Test
  void resetActsAsItFallsAndHoldsTheBusOff() {
    display = Display.of("ssd1306-128x64", Bus.SPI4);
    shift(0xAF);
    set(Pin.RES, false);
    assertThat(display.info()).containsEntry("displayOn", false);
    shift(0xAF);
    set(Pin.RES, true);
    assertThat(display.info()).containsEntry("displayOn", false);
    assertThat(display.findings()).extracting(Finding::rule).doesNotContain(Rule.SHORT_RESET);

    set(Pin.RES, false);
    set(Pin.RES, true);
    assertThat(display.findings()).extracting(Finding::rule).contains(Rule.SHORT_RESET);
  }

  @Test
  void a8080ReadDrivesTheDataLinesWhileRdIsLow() {
    display = Display.of("ssd1306-128x64", Bus.PARALLEL_8080);
    set(Pin.DC, true);
    set(Pin.WR, false);
    display.pins().setData(0xC3);
    set(Pin.WR, true);
    display.command(0x00);

    List<Integer> seen = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      set(Pin.RD, false);
      seen.add(display.pins().data());
      set(Pin.RD, true);
      seen.add(display.pins().data());
    }

    assertThat(seen).containsExactly(0, Pins.FLOATING, 0xC3, Pins.FLOATING);
    assertThat(display.findings()).extracting(Finding::rule).containsExactly(Rule.DISPLAY_OFF);
  }

  @Test
  void a6800ReadGivesTheStatusWhileEIsHigh() {
    display = Display.of("ssd1306-128x64", Bus.PARALLEL_6800);
    set(Pin.RW, true);
    set(Pin.E, true);

    assertThat(display.pins().data()).isEqualTo(0x46);
  }

  @Test
  void anSh1107GivesItsIdOverI2c() {
    display = Display.of("sh1107-128x128", Bus.I2C);
    start();
    assertThat(acknowledged(0x3C << 1 | 1)).isTrue();

    assertThat(shift(0xFF)).isEqualTo(0x47);
  }

  @Test
  void anSsd1322TakesParametersAndPixelsWithDcHigh() {
    display = Display.of("ssd1322-256x64", Bus.SPI4);
    shift(0x15);
    set(Pin.DC, true);
    IntStream.of(0x1C, 0x5B, 0xFF, 0xFF).forEach(this::shift);
    set(Pin.DC, false);
    shift(0x5C);
    set(Pin.DC, true);
    IntStream.of(0x43, 0x21).forEach(this::shift);

    assertThat(IntStream.range(112, 117).map(segment -> display.ram().pixel(0, segment)))
        .containsExactly(1, 2, 3, 4, 0);
  }
}
