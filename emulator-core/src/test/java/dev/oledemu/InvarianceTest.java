package dev.oledemu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Quirk;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import dev.oledemu.model.ListingEntry;
import dev.oledemu.model.Style;
import dev.oledemu.testing.Golden;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What must make no difference to the result. */
class InvarianceTest {
  static Stream<Arguments> chipsAndSeeds() {
    return Arrays.stream(Chip.values())
        .flatMap(chip -> IntStream.range(0, 8).mapToObj(seed -> Arguments.of(chip, seed)));
  }

  /** All that can be seen of a display. */
  static List<Object> outcome(Display display) {
    Map<String, Object> info = new HashMap<>(display.info());
    info.keySet().removeAll(Set.of("bus", "address"));
    List<Integer> cells = new ArrayList<>();
    Ram ram = display.ram();
    for (int i = 0; i < ram.pages() * ram.segments(); i++) {
      cells.add(ram.cell(i / ram.segments(), i % ram.segments()));
    }
    Glass glass = display.glass();
    return List.of(
        info, cells, display.frame(), glass.frame(Style.LIGHT), glass.startNs(), glass.endNs());
  }

  private static DisplayBuilder builder(Chip chip) {
    return Display.builder(Panel.pins(chip)).checks(false).displayOnDelay(Duration.ofMillis(2));
  }

  /** The 8080 bus, which on a chip that has several widths takes each in turn. */
  private static Bus parallel(Chip chip, int seed) {
    List<Bus> buses =
        Panel.pins(chip).buses().stream().filter(bus -> bus.id().startsWith("8080")).toList();
    return buses.get(seed % buses.size());
  }

  @ParameterizedTest
  @MethodSource("chipsAndSeeds")
  void theBus(Chip chip, int seed) {
    Set<List<Object>> outcomes = new HashSet<>();
    for (Bus bus : Panel.pins(chip).buses()) {
      if (bus.wordBits() == 8) {
        Display display = builder(chip).bus(bus).build();
        display.setBusClockHz(0);
        for (RandomTraffic.Event event : RandomTraffic.of(chip, seed, 100)) {
          display.advanceTo(event.timeNs());
          event.sendTo(display);
        }
        display.settle();
        outcomes.add(outcome(display));
      }
    }
    assertThat(outcomes).hasSize(1);
  }

  @ParameterizedTest
  @MethodSource("chipsAndSeeds")
  void howBytesAndTimeAreCutIntoCalls(Chip chip, int seed) {
    Random random = new Random(seed);
    long clockHz = List.of(0, 700_001, 4_000_000, 9_999_991).get(seed % 4);
    Display whole = builder(chip).build();
    Display pieces = builder(chip).build();
    List<Frame> wholeFrames = new ArrayList<>();
    List<Frame> piecesFrames = new ArrayList<>();
    if (seed < 4) {
      whole.monitor().onFrame(glass -> wholeFrames.add(glass.frame(Style.PIXELS)));
      pieces.monitor().onFrame(glass -> piecesFrames.add(glass.frame(Style.PIXELS)));
    }
    whole.setBusClockHz(clockHz);
    pieces.setBusClockHz(clockHz);
    for (RandomTraffic.Event event : RandomTraffic.of(chip, seed, 120)) {
      if (!event.forRam()) {
        event.sendTo(whole);
        event.sendTo(pieces);
      } else if (random.nextInt(80) == 0) {
        burstAndPause(random, whole, pieces);
        assertThat(pieces.frame()).isEqualTo(whole.frame());
      }
    }
    assertThat(outcome(pieces)).isEqualTo(outcome(whole));
    assertThat(piecesFrames).isEqualTo(wholeFrames);
  }

  private static void burstAndPause(Random random, Display whole, Display pieces) {
    byte[] bytes = new byte[random.nextInt(random.nextBoolean() ? 40 : 3000)];
    random.nextBytes(bytes);
    whole.data(bytes);
    int split = random.nextInt(bytes.length + 1);
    for (int i = 0; i < split; i++) {
      pieces.data(bytes[i] & 0xFF);
    }
    pieces.data(bytes, split, bytes.length - split);
    long untilNs = whole.timeNs() + random.nextInt(random.nextInt(6) == 0 ? 90_000_000 : 900_000);
    whole.advanceTo(untilNs);
    while (pieces.timeNs() < untilNs) {
      pieces.advanceTo(Math.min(untilNs, pieces.timeNs() + random.nextInt(700_000)));
    }
  }

  /**
   * A display with a word listener takes every byte the long way, with no burst and no bulk copy.
   */
  @ParameterizedTest
  @MethodSource("chipsAndSeeds")
  void theShortCutsForRunsOfData(Chip chip, int seed) {
    Random random = new Random(seed);
    // Most short cuts are for bytes, so half of the seeds stay on eight lines.
    Bus bus = seed < 4 ? Bus.PARALLEL_8080 : parallel(chip, seed);
    Display quick = builder(chip).bus(bus).build();
    Display plain = builder(chip).bus(bus).build();
    plain.monitor().onWord((timeNs, data, word) -> {});
    for (RandomTraffic.Event event : RandomTraffic.of(chip, bus, seed, 150)) {
      int dice = random.nextInt(400);
      for (Display display : List.of(quick, plain)) {
        event.sendTo(display);
        interrupt(display, dice);
      }
      switch (dice) {
        case 10 -> assertThat(quick.timeNs()).isEqualTo(plain.timeNs());
        case 11 -> assertThat(quick.info()).isEqualTo(plain.info());
        case 12 -> assertThat(quick.frame()).isEqualTo(plain.frame());
        case 13 -> assertThat(quick.readData()).isEqualTo(plain.readData());
        default -> {}
      }
    }
    assertThat(outcome(quick)).isEqualTo(outcome(plain));
  }

  private static void interrupt(Display display, int dice) {
    switch (dice) {
      case 0 -> display.setBusClockHz(333_333);
      case 1 -> display.setBusClockHz(0);
      case 2 -> display.advanceFrames(1);
      case 3 -> display.advance(Duration.ofNanos(70_001));
      case 4 -> display.data(new byte[] {1, 2, 3, 4, 5, 6, 7, 8, 9});
      case 5 -> display.settle();
      default -> {}
    }
  }

  /** Rules hear data in runs, which are cut differently when it comes in bulk. */
  @ParameterizedTest
  @MethodSource("chipsAndSeeds")
  void findingsAndOriginsAreTheSameInBulkAndByteByByte(Chip chip, int seed) {
    Random random = new Random(seed);
    Display whole = builder(chip).checks(true).build();
    Display pieces = builder(chip).checks(true).build();
    for (RandomTraffic.Event event : RandomTraffic.of(chip, seed, 120)) {
      if (!event.forRam()) {
        event.sendTo(whole);
        event.sendTo(pieces);
      } else if (random.nextInt(80) == 0) {
        burstAndPause(random, whole, pieces);
      }
    }

    assertThat(pieces.findings()).usingRecursiveComparison().isEqualTo(whole.findings());
    for (int row = 0; row < whole.ram().rows(); row++) {
      for (int segment = 0; segment < whole.ram().segments(); segment++) {
        assertThat(pieces.ram().origin(row, segment)).isEqualTo(whole.ram().origin(row, segment));
      }
    }
  }

  /** In a capture each word has a sample of its own, and a run spans many. */
  @ParameterizedTest
  @MethodSource("chipsAndSeeds")
  void findingsNameTheSamePlacesInRunsAndWordByWord(Chip chip, int seed) {
    Display inRuns = builder(chip).checks(true).build();
    Display wordByWord = builder(chip).checks(true).build();
    wordByWord.monitor().onWord((timeNs, data, word) -> {});
    for (Display display : List.of(inRuns, wordByWord)) {
      Random random = new Random(seed);
      long place = 0;
      long timeNs = 0;
      for (int burst = 0; burst < 60; burst++) {
        boolean data = burst % 2 == 1;
        if (data && burst % 10 != 9) {
          for (int opcode : ChipSpec.of(chip).encodeWriteRam()) {
            display.traffic().place(++place);
            display.traffic().write(timeNs, false, opcode);
          }
        }
        for (int left = data ? random.nextInt(400) : 3; left > 0; left--) {
          timeNs += random.nextInt(300) == 0 ? 9_000_000 : 2000;
          display.traffic().place(++place);
          display.traffic().write(timeNs, data, burst == 0 ? 0xAF : random.nextInt(256));
        }
      }
    }

    assertThat(inRuns.findings())
        .isNotEmpty()
        .usingRecursiveComparison()
        .isEqualTo(wordByWord.findings());
  }

  @ParameterizedTest
  @MethodSource("chipsAndSeeds")
  void beingWatched(Chip chip, int seed) throws IOException {
    Display plain = builder(chip).build();
    Display watched = builder(chip).checks(true).build();
    List<ListingEntry> listing = new ArrayList<>();
    Flushable lister = watched.monitor().onListing(listing::add);
    List<RandomTraffic.Event> events = RandomTraffic.of(chip, seed, 200);
    for (RandomTraffic.Event event : events) {
      event.sendTo(plain.traffic());
      event.sendTo(watched.traffic());
    }
    lister.flush();

    assertThat(watched.findings()).allMatch(finding -> finding.timeNs() <= watched.timeNs());
    assertThat(outcome(watched)).isEqualTo(outcome(plain));
    assertThat(listing.stream().mapToLong(ListingEntry::wordCount).sum())
        .isEqualTo(events.stream().filter(event -> event.word() >= 0).count());
  }

  @ParameterizedTest
  @MethodSource("chipsAndSeeds")
  void savingAndRestoringAtAnyMoment(Chip chip, int seed) throws IOException {
    Random random = new Random(seed);
    Bus bus = parallel(chip, seed);
    DisplayBuilder builder = builder(chip).bus(bus);
    Display original = builder.build();
    Display restored = builder.build();
    original.setBusClockHz(30_001);
    restored.setBusClockHz(30_001);
    for (RandomTraffic.Event event : RandomTraffic.of(chip, bus, seed, 80)) {
      event.sendTo(original);
      event.sendTo(restored);
      if (random.nextInt(event.forRam() ? 200 : 5) == 0) {
        restored = builder.restore(restored.saveState());
        assertThat(restored.glass().frame(Style.LIGHT))
            .isEqualTo(original.glass().frame(Style.LIGHT));
      }
      if (random.nextInt(50) == 0) {
        assertThat(restored.readData()).isEqualTo(original.readData());
      }
    }
    assertThat(outcome(restored)).isEqualTo(outcome(original));
  }

  /** I2C where a chip has it, and otherwise each width of the 6800 bus. */
  static Stream<Arguments> chipsAndLoggedBuses() {
    return Arrays.stream(Chip.values())
        .flatMap(
            chip -> {
              Set<Bus> buses = Panel.of(chip).buses();
              String kind = buses.contains(Bus.I2C) ? "i2c" : "6800";
              return buses.stream()
                  .filter(bus -> bus.id().startsWith(kind))
                  .map(bus -> Arguments.of(chip, bus));
            });
  }

  @ParameterizedTest
  @MethodSource("chipsAndLoggedBuses")
  void recordingAndReplaying(Chip chip, Bus bus, @TempDir Path folder) throws IOException {
    Display original = Display.of(Panel.of(chip).name(), bus);
    StringBuilder log = new StringBuilder();
    try (Closeable recording = original.monitor().record(log)) {
      assertThatThrownBy(() -> original.monitor().record(log))
          .isInstanceOf(IllegalStateException.class);
      original.reset();
      original.commandsWithParameters(original.panel().usualSetup());
      original.data(new byte[] {1, 2, 3, 4});
      original.readStatus();
      for (RandomTraffic.Event event : RandomTraffic.of(chip, bus, 1, 40)) {
        original.advanceTo(Math.max(original.timeNs(), event.timeNs()));
        event.sendTo(original);
      }
      original.settle();
      assertThat(recording).isNotNull();
    }

    Display replayed = Golden.replay(Files.writeString(folder.resolve("recorded.oledlog"), log));

    assertThat(outcome(replayed)).isEqualTo(outcome(original));
  }

  @ParameterizedTest
  @EnumSource(Chip.class)
  void noByteSequenceMakesAChipThrow(Chip chip) {
    Random random = new Random(chip.id().hashCode());
    boolean gated = ChipSpec.of(chip).has(Quirk.PARAMETERS_AS_DATA);
    for (Bus bus : Panel.of(chip).buses()) {
      Display display =
          Display.builder(Panel.of(chip)).bus(bus).displayOnDelay(Duration.ZERO).build();
      List<ListingEntry> listing = new ArrayList<>();
      display.monitor().onListing(listing::add);
      for (int i = 0; i < 15_000; i++) {
        switch (random.nextInt(12)) {
          case 0, 1, 2 -> display.data(random.nextInt());
          case 3 -> display.readData();
          case 4 -> display.advance(Duration.ofNanos(random.nextInt(1 << random.nextInt(31))));
          case 5, 6 -> display.command(gated ? 0x5C + random.nextInt(2) : random.nextInt());
          default -> display.command(random.nextInt());
        }
        if (i % 1000 == 0) {
          assertThat(display.findings()).doesNotContainNull();
          assertThat(outcome(display)).isNotEmpty();
        }
      }
      assertThat(listing).hasSizeGreaterThan(1000);
    }
  }
}
