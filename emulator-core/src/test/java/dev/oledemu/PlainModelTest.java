package dev.oledemu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.PlainChip.Trait;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The decoder, pointer and RAM against a model that shares nothing with them. */
class PlainModelTest {
  private static final int SEEDS = 2;
  private static final int STEPS = 400;
  private static final List<String> POINTER =
      List.of("column", "columnStart", "columnEnd", "page", "pageStart", "pageEnd");

  static Stream<Arguments> chipsAndBuses() {
    return PlainChip.ALL.stream()
        .filter(row -> Chip.withId(row.id()).isPresent())
        .flatMap(row -> buses(row).map(bus -> Arguments.of(row, bus)));
  }

  private static Stream<Bus> buses(PlainChip row) {
    return row.has(Trait.COLOUR)
        ? Stream.of(Bus.SPI4, Bus.PARALLEL_8080, Bus.PARALLEL_6800_9, Bus.PARALLEL_8080_16)
        : Stream.of(Bus.I2C, Bus.SPI4, Bus.PARALLEL_8080);
  }

  @ParameterizedTest
  @EnumSource(Chip.class)
  void everyChipHasARow(Chip chip) {
    assertThat(PlainChip.ALL).extracting(PlainChip::id).contains(chip.id());
  }

  @ParameterizedTest
  @MethodSource("chipsAndBuses")
  void pointerRamAndReadsAgree(PlainChip row, Bus bus) {
    Panel panel = Panel.pins(Chip.withId(row.id()).orElseThrow());
    for (int seed = 0; seed < SEEDS; seed++) {
      // The checks listen to each word, so without them the product takes its short cuts.
      Display display = Display.builder(panel).bus(bus).checks(seed % 2 == 1).build();
      PlainModel model = new PlainModel(row, bus.wordBits());
      PlainTraffic traffic = new PlainTraffic(row, display, model, 100L * seed + bus.ordinal());
      for (int step = 0; step < STEPS; step++) {
        traffic.step();
        // A look at the display ends a run of writes, so let some runs grow.
        if (step % 5 >= 2) {
          comparePointer(display.info(), model, traffic);
          compareRam(display.ram(), model, traffic);
        }
      }
    }
  }

  private static void comparePointer(
      Map<String, Object> info, PlainModel model, PlainTraffic traffic) {
    PlainModel.Counter column = model.column;
    PlainModel.Counter page = model.page;
    List<Integer> expected =
        List.of(column.at, column.start, column.end, page.at, page.start, page.end);
    List<Integer> actual =
        POINTER.stream().map(key -> ((Number) info.get(key)).intValue()).toList();
    assertThat(actual).as(() -> POINTER + " after" + traffic.recent()).isEqualTo(expected);
  }

  private static void compareRam(Ram ram, PlainModel model, PlainTraffic traffic) {
    int[] cells = new int[ram.segments()];
    for (int page = 0; page < model.ram.length; page++) {
      for (int segment = 0; segment < cells.length; segment++) {
        cells[segment] = ram.cell(page, segment);
      }
      int wrong = Arrays.mismatch(cells, model.ram[page]);
      if (wrong >= 0) {
        throw new AssertionError(
            "page %d differs at segment %d after%s".formatted(page, wrong, traffic.recent()));
      }
    }
  }
}
