package dev.oledemu.capture.pins;

import static dev.oledemu.capture.pins.Scripts.join;
import static dev.oledemu.capture.pins.Scripts.transfer;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Panel;
import dev.oledemu.capture.Capture;
import dev.oledemu.capture.pins.Driver.Habit;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Finds the pins in traffic for the chips with 128 rows. */
class LargeChipsTest {
  private static final int UPDATES = 24;

  /** A driver's bytes. The level of D/C# changes at each slash, and starts low. */
  private enum Sender {
    SH1107_BY_PAGES(
        Chip.SH1107,
        "ae dc 00 81 2f 20 a0 c0 a8 7f d3 00 d5 51 d9 22 db 35 a4 a6 af",
        i -> "10 00 b%x".formatted(i % 16) + (i == 15 ? " af" : ""),
        128),
    SH1107_BY_COLUMNS(
        Chip.SH1107,
        "ae a8 7f 21 b0 ad 81 d5 50 db 35 a6 a1 c0",
        i -> "%02x 1%x".formatted(i % 16, i / 16),
        16),
    SSD1327_BY_TILES(
        Chip.SSD1327,
        "fd 12 ae a8 7f a1 00 a2 00 a0 51 ab 01 81 53 b1 51 b3 01 b9 bc 08 be 07 d5 62 a4 af",
        i -> "15 %02x %02x".formatted(i % 16 * 4, i % 16 * 4 + 3) + (i % 8 == 0 ? " 75 08 0f" : ""),
        32),
    SSD1322_BY_TILES(
        Chip.SSD1322,
        "fd/12/ae b3/91/ca/3f/a2/00/a1/00/a0/14 11/ab/01/c1/9f/b9 b1/e2/be/07/a6 af",
        i -> (i % 8 == 0 ? "75/00 07/" : "") + "15/%x %x/5c".formatted(28 + 2 * i, 29 + 2 * i),
        32),
    SSD1351_BY_PIXELS(
        Chip.SSD1351,
        "fd/12/fd/b1/ae b3/f1/ca/7f/a2/00/a0/74/b1/32/be/05/a6 c1/c8 80 c8/af",
        i -> "15/%02x %02x/75/05 05/5c".formatted(i, i + 3),
        8);

    private final Chip chip;
    private final String setUp;
    private final IntFunction<String> addressing;
    private final int updateWords;

    Sender(Chip chip, String setUp, IntFunction<String> addressing, int updateWords) {
      this.chip = chip;
      this.setUp = setUp;
      this.addressing = addressing;
      this.updateWords = updateWords;
    }

    boolean isOn(Bus bus) {
      return Panel.of(chip).buses().contains(bus);
    }
  }

  private final Random random = new Random(Long.getLong("oledemu.seed", 1));

  @TempDir Path folder;

  static Stream<Arguments> serial() {
    return on(Bus.SPI4, Bus.SPI3, Bus.I2C);
  }

  static Stream<Arguments> parallel() {
    return on(Bus.PARALLEL_8080, Bus.PARALLEL_6800, Bus.PARALLEL_8080_16, Bus.PARALLEL_6800_18);
  }

  private static Stream<Arguments> on(Bus... buses) {
    return Stream.of(Sender.values())
        .flatMap(each -> Stream.of(buses).filter(each::isOn).map(bus -> Arguments.of(each, bus)));
  }

  private static List<String> bytes(Bus bus, String text) {
    List<String> events = new ArrayList<>();
    String[] stretches = text.split("/", -1);
    for (int i = 0; i < stretches.length; i++) {
      events.addAll(transfer(bus, i % 2 == 1, stretches[i].split(" ")));
    }
    return events;
  }

  /** Most of a picture is blank. */
  private List<String> updates(Sender sender, Bus bus) {
    List<String> events = new ArrayList<>();
    for (int i = 0; i < UPDATES; i++) {
      events.addAll(bytes(bus, sender.addressing.apply(i)));
      String[] words =
          random
              .ints(sender.updateWords, 0, 1 << bus.wordBits())
              .mapToObj(word -> "%02x".formatted(random.nextInt(4) == 0 ? word : 0))
              .toArray(String[]::new);
      events.addAll(transfer(bus, true, words));
    }
    return events;
  }

  private List<String> session(Sender sender, Bus bus) {
    return join(List.of("reset"), bytes(bus, sender.setUp), updates(sender, bus));
  }

  private Path write(Wires wires) throws IOException {
    return Exports.zip(folder.resolve("capture"), Exports.sigrok(wires));
  }

  @ParameterizedTest
  @MethodSource("serial")
  void unnamedPinsAreFoundFromTheStartAndInMidRun(Sender sender, Bus bus) throws IOException {
    Habit[][] manners = {{}, {Habit.NO_SELECT}, {Habit.SELECT_EACH_WORD, Habit.MODE_3}};
    for (Habit[] habits : manners) {
      for (List<String> events : List.of(session(sender, bus), updates(sender, bus))) {
        Wires wires = Driver.drive(bus, events, habits).withBystanders(random).anonymous(random);
        Heard heard = Heard.from(write(wires));
        assertThat(heard.events).as("%s %s", List.of(habits), heard.notes).isEqualTo(events);
        assertThat(heard.notes).noneMatch(note -> note.contains("check"));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("parallel")
  void namedParallelPinsAreReadAndNoLineIsBlamed(Sender sender, Bus bus) throws IOException {
    for (List<String> events : List.of(session(sender, bus), updates(sender, bus))) {
      Heard heard = Heard.from(write(Driver.drive(bus, events)));
      assertThat(heard.choice()).startsWith("--bus " + bus + " ");
      assertThat(heard.events).isEqualTo(events);
      assertThat(heard.notes).noneMatch(note -> note.contains("check"));
    }
  }

  /** Without their parameters between them, each of these opcodes would swallow the next. */
  @Test
  void aResetIsKnownByCommandsWhoseParametersAreData() throws IOException {
    List<String> events =
        join(
            List.of("reset"),
            bytes(Bus.SPI4, "fd/12/b3/91/ca/3f/a0/14 11"),
            updates(Sender.SSD1322_BY_TILES, Bus.SPI4));
    Wires wires = Driver.drive(Bus.SPI4, events).anonymous(random);
    assertThat(Heard.from(write(wires)).events).isEqualTo(events);
  }

  /** Some of B6h to BFh are set-up commands of other chips, to which the rest are unknown. */
  @Test
  void theUpperPagesAreFamiliar() {
    Plausibility words = new Plausibility();
    for (int page = 6; page < 16; page++) {
      List.of(0xB0 + page, 0x10, 0x00).forEach(command -> words.word(false, command));
      random.ints(64, 0, 256).forEach(pixels -> words.word(true, pixels));
    }
    assertThat(words.familiarity()).isOne();
  }

  @Test
  void blankTilesLeaveTheTopLineLowWithoutADoubt() throws IOException {
    Bus bus = Bus.PARALLEL_8080;
    List<String> events = new ArrayList<>(updates(Sender.SSD1327_BY_TILES, bus));
    events.replaceAll(event -> event.startsWith("D") ? "D00" : event);
    assertThat(Heard.from(write(Driver.drive(bus, events))).notes)
        .noneMatch(note -> note.contains("never change"));
  }

  @ParameterizedTest
  @EnumSource
  void theChipIsRecognisedOnUnnamedPins(Sender sender) throws IOException {
    Wires wires = Driver.drive(Bus.SPI4, session(sender, Bus.SPI4)).anonymous(random);
    try (Capture capture = Capture.open(write(wires))) {
      assertThat(capture.display().build().panel().chip()).isEqualTo(sender.chip);
    }
  }

  @ParameterizedTest
  @EnumSource
  void invertedLinesAreToldFromADriverThatInvertsDc(Sender sender) throws IOException {
    Wires wires = Driver.drive(Bus.SPI4, session(sender, Bus.SPI4));
    assertThat(Checked.of(wires.inverted("MOSI"), folder).notes()).contains("'MOSI' is inverted");
    Wires unnamed = wires.inverted("DC").named("a", "b", "c", "f", "g");
    assertThat(Heard.from(write(unnamed)).choice()).contains("clk=a,mosi=b,dc=c,cs=g");
  }
}
