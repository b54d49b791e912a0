package dev.oledemu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import dev.oledemu.model.Pin;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Random traffic does the same edge by edge on the pins as it does word by word. */
class PinInvarianceTest {
  static Stream<Arguments> chipsAndBuses() {
    return Arrays.stream(Chip.values())
        .flatMap(chip -> Panel.pins(chip).buses().stream().map(bus -> Arguments.of(chip, bus)));
  }

  @ParameterizedTest
  @MethodSource("chipsAndBuses")
  void edgesAndWordsAgree(Chip chip, Bus bus) {
    Random random = new Random(bus.id().hashCode());
    DisplayBuilder builder =
        Display.builder(Panel.pins(chip)).bus(bus).checks(false).noisyRam(true);
    Display byWords = builder.build();
    Display byEdges = builder.build();
    byWords.setBusClockHz(0);
    for (RandomTraffic.Event event : RandomTraffic.of(chip, bus, random.nextLong(), 100)) {
      byWords.advanceTo(event.timeNs());
      byEdges.advanceTo(event.timeNs());
      event.sendTo(byWords);
      if (event.word() < 0) {
        pulse(byEdges.pins(), Pin.RES, false);
      } else {
        write(byEdges.pins(), bus, event.data(), event.word());
      }
      if (bus.isParallel() && random.nextInt(50) == 0) {
        for (int i = 0; i < 4; i++) {
          assertThat(read(byEdges.pins(), bus)).isEqualTo(byWords.readData());
        }
      }
    }

    assertThat(InvarianceTest.outcome(byEdges)).isEqualTo(InvarianceTest.outcome(byWords));
  }

  private static void write(Pins pins, Bus bus, boolean data, int word) {
    if (bus == Bus.I2C) {
      pins.set(Pin.SDA, false);
      pins.set(Pin.SCL, false);
      // Each byte has a ninth bit, for which the host lets go of SDA.
      for (int value : new int[] {0x3C << 1, data ? 0x40 : 0x00, word}) {
        shift(pins, value << 1 | 1, 9);
      }
      pins.set(Pin.SDA, false);
      pins.set(Pin.SCL, true);
      pins.set(Pin.SDA, true);
      return;
    }
    pins.set(Pin.DC, data);
    if (bus.isParallel()) {
      pins.setData(word);
      pulse(pins, is6800(bus) ? Pin.E : Pin.WR, is6800(bus));
    } else {
      shift(pins, data ? 0x100 | word : word, bus == Bus.SPI3 ? 9 : 8);
    }
  }

  private static int read(Pins pins, Bus bus) {
    Pin strobe = is6800(bus) ? Pin.E : Pin.RD;
    pins.set(Pin.RW, true);
    pins.set(Pin.DC, true);
    pins.set(strobe, is6800(bus));
    int word = pins.data();
    pins.set(strobe, !is6800(bus));
    pins.set(Pin.RW, false);
    return word;
  }

  private static void shift(Pins pins, int value, int bits) {
    for (int bit = bits - 1; bit >= 0; bit--) {
      pins.set(Pin.SDA, (value >> bit & 1) != 0);
      pulse(pins, Pin.SCL, true);
    }
  }

  private static void pulse(Pins pins, Pin pin, boolean level) {
    pins.set(pin, level);
    pins.set(pin, !level);
  }

  private static boolean is6800(Bus bus) {
    return bus.id().startsWith("6800");
  }
}
