package dev.oledemu.hardware.chip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Display;
import dev.oledemu.Outputs;
import dev.oledemu.Panel;
import dev.oledemu.RandomTraffic;
import dev.oledemu.model.Chip;
import dev.oledemu.model.Style;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The lazy scan against a model that ticks every clock, on random timed traffic. */
class ClockedModelTest {
  private static final long DELAY_NS = 3_000_000;

  static Stream<Arguments> chipsAndSeeds() {
    return Arrays.stream(Chip.values())
        .flatMap(chip -> IntStream.range(0, 6).mapToObj(seed -> Arguments.of(chip, seed)));
  }

  @ParameterizedTest
  @MethodSource("chipsAndSeeds")
  void everyClockAndFrameAgrees(Chip chip, int seed) {
    List<RandomTraffic.Event> events = RandomTraffic.of(chip, seed, 300);
    // The traffic fills little of a large RAM, so half of the runs start with noise.
    boolean noisyRam = seed % 2 == 1;
    ClockedModel model = new ClockedModel(chip, DELAY_NS, noisyRam);
    events.forEach(model::send);
    Display unheard = display(chip, noisyRam);
    events.forEach(event -> event.sendTo(unheard.traffic()));
    unheard.settle();
    model.runUntil(unheard.timeNs());

    Display display = display(chip, noisyRam);
    List<ClockedModel.Clock> matched = new ArrayList<>();
    List<Long> frameEnds = new ArrayList<>();
    int coms = display.ram().rows();
    display
        .monitor()
        .onOutputs(0, Long.MAX_VALUE, outputs -> compare(outputs, coms, model, matched));
    display.monitor().onFrame(glass -> frameEnds.add(glass.endNs()));
    events.forEach(event -> event.sendTo(display.traffic()));
    display.advanceTo(unheard.timeNs());

    assertThat(matched.size()).isEqualTo(model.clocks.size()).isGreaterThan(10_000);
    assertThat(frameEnds).containsSubsequence(model.frameEnds);
    assertThat(unheard.info()).containsEntry("frames", (long) model.frameEnds.size());
    assertThat(unheard.glass().endNs()).isEqualTo(model.frameEnds.get(model.frameEnds.size() - 1));
    assertThat(unheard.glass().frame(Style.LIGHT)).isEqualTo(display.glass().frame(Style.LIGHT));
    for (int row = 0; row < unheard.ram().rows(); row++) {
      for (int segment = 0; segment < unheard.ram().segments(); segment++) {
        assertThat(unheard.ram().pixel(row, segment)).isEqualTo(model.pixel(row, segment));
      }
    }
  }

  private static Display display(Chip chip, boolean noisyRam) {
    return Display.builder(Panel.pins(chip))
        .checks(false)
        .noisyRam(noisyRam)
        .displayOnDelay(Duration.ofNanos(DELAY_NS))
        .build();
  }

  /** Plain comparisons, because an assertion object for each pin and clock would take minutes. */
  private static void compare(
      Outputs actual, int coms, ClockedModel model, List<ClockedModel.Clock> matched) {
    if (actual.phase() == Outputs.Phase.STOPPED) {
      return;
    }
    ClockedModel.Clock expected = model.clocks.get(matched.size());
    boolean same =
        actual.timeNs() == expected.timeNs()
            && actual.line() == expected.line()
            && actual.phase() == Outputs.Phase.values()[expected.phase()]
            && actual.frameSync() == expected.frameSync()
            && actual.selectedCom() == expected.com();
    for (int pin = 0; pin < actual.segPins(); pin++) {
      same &= actual.segHigh(pin) == expected.segHigh(pin);
    }
    for (int pin = 0; pin < coms; pin++) {
      same &= actual.comLow(pin) == expected.comLow(pin);
    }
    if (!same) {
      throw new AssertionError("the clock at " + actual.timeNs() + " ns is not " + expected);
    }
    matched.add(expected);
  }
}
