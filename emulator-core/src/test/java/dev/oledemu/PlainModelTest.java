package dev.oledemu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.oledemu.PlainChip.Trait;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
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

  /** A setting behind the SSD1351's second lock, and how it follows from its first parameter. */
  private record Guarded(int opcode, int reset, String key, IntToDoubleFunction value) {}

  private static final List<Guarded> GUARDED =
      List.of(
          new Guarded(0xA2, 0x60, "offset", a -> a & 0x7F),
          new Guarded(0xB1, 0x82, "phase2Clocks", a -> a >> 4),
          new Guarded(0xB3, 0xD1, "divide", a -> 1 << Math.min(a & 0x0F, 10)),
          new Guarded(0xBB, 0x17, "prechargeOfVcc", a -> 0.2 + 0.4 * (a & 0x1F) / 31),
          new Guarded(0xBE, 0x05, "vcomhOfVcc", a -> 0.72 + 0.02 * (a & 7)),
          new Guarded(0xC1, 0x8A, "contrastA", a -> a));

  static Stream<Arguments> chipsAndBuses() {
    return PlainChip.ALL.stream()
        .flatMap(row -> pins(row).buses().stream().map(bus -> Arguments.of(row, bus)));
  }

  private static Panel pins(PlainChip row) {
    return Panel.pins(Chip.withId(row.id()).orElseThrow());
  }

  @ParameterizedTest
  @EnumSource(Chip.class)
  void everyChipHasARow(Chip chip) {
    assertThat(PlainChip.ALL).extracting(PlainChip::id).contains(chip.id());
  }

  @ParameterizedTest
  @MethodSource("chipsAndBuses")
  void pointerRamAndReadsAgree(PlainChip row, Bus bus) {
    for (int seed = 0; seed < SEEDS; seed++) {
      // The checks listen to each word, so without them the product takes its short cuts.
      Display display = Display.builder(pins(row)).bus(bus).checks(seed % 2 == 1).build();
      PlainModel model = new PlainModel(row, bus);
      PlainTraffic traffic = new PlainTraffic(row, display, model, 100L * seed + bus.ordinal());
      for (int step = 0; step < STEPS; step++) {
        traffic.step();
        // A look at the display ends a run of writes, so let some runs grow.
        if (step % 5 >= 2) {
          Map<String, Object> info = display.info();
          comparePointer(info, model.memory, traffic);
          compareLocks(info, row, model, traffic);
          compareRam(display.ram(), model.memory, traffic);
        }
      }
    }
  }

  private static void comparePointer(
      Map<String, Object> info, PlainMemory memory, PlainTraffic traffic) {
    PlainMemory.Counter column = memory.column;
    PlainMemory.Counter page = memory.page;
    List<Integer> expected =
        List.of(column.at, column.start, column.end, page.at, page.start, page.end);
    List<Integer> actual =
        POINTER.stream().map(key -> ((Number) info.get(key)).intValue()).toList();
    assertThat(actual).as(() -> POINTER + " after" + traffic.recent()).isEqualTo(expected);
  }

  private static void compareLocks(
      Map<String, Object> info, PlainChip row, PlainModel model, PlainTraffic traffic) {
    if (row.has(Trait.LOCK)) {
      assertThat(info).as(traffic::recent).containsEntry("locked", model.locked);
    }
    if (row.has(Trait.SET_UP_LOCK)) {
      assertThat(info).as(traffic::recent).containsEntry("setUpLocked", model.setUpLocked);
      for (Guarded setting : GUARDED) {
        int parameter = model.obeyed.getOrDefault(setting.opcode(), setting.reset());
        assertThat(((Number) info.get(setting.key())).doubleValue())
            .as(() -> setting.key() + " after" + traffic.recent())
            .isCloseTo(setting.value().applyAsDouble(parameter), within(0.005));
      }
    }
  }

  private static void compareRam(Ram ram, PlainMemory memory, PlainTraffic traffic) {
    int[] cells = new int[ram.segments()];
    for (int page = 0; page < memory.ram.length; page++) {
      for (int segment = 0; segment < cells.length; segment++) {
        cells[segment] = ram.cell(page, segment);
      }
      int wrong = Arrays.mismatch(cells, memory.ram[page]);
      if (wrong >= 0) {
        throw new AssertionError(
            "page %d differs at segment %d after%s".formatted(page, wrong, traffic.recent()));
      }
    }
  }
}
