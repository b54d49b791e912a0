package dev.oledemu.capture.pins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.capture.pins.Driver.Fault;
import dev.oledemu.capture.pins.Driver.Habit;
import dev.oledemu.capture.pins.Driver.Manner;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Right bytes on a wrong bus: the fault is named, and its edit gives back what was sent. */
class BusFaultsTest {
  private static final List<String> SENT = Scripts.picture(Bus.SPI4);

  @TempDir Path folder;

  static Stream<Arguments> faults() {
    return Stream.of(
            Map.entry(Rule.DC_INVERTED, List.of(Fault.DC_INVERTED)),
            Map.entry(Rule.BIT_ORDER, List.of(Fault.LSB_FIRST)),
            Map.entry(Rule.SPI_MODE, List.of(Fault.MODE_1)),
            Map.entry(Rule.SPI_MODE, List.of(Fault.MODE_2)),
            Map.entry(Rule.SPI_MODE, List.of(Fault.MODE_1, Habit.SELECT_EACH_WORD)),
            Map.entry(Rule.EXTRA_CLOCK, List.of(Fault.CLOCK_BEFORE_WORD, Habit.SELECT_EACH_WORD)),
            Map.entry(Rule.EXTRA_CLOCK, List.of(Fault.CLOCK_BEFORE_WORD)),
            Map.entry(Rule.EXTRA_CLOCK, List.of(Fault.CLOCK_AFTER_WORD)),
            Map.entry(Rule.EXTRA_CLOCK, List.of(Fault.CLOCK_AFTER_WORD, Habit.NO_SELECT)))
        .flatMap(
            fault ->
                Stream.of(true, false)
                    .map(named -> Arguments.of(fault.getKey(), fault.getValue(), named)));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void isNamedAndMended(Rule rule, List<Manner> habits, boolean named) throws IOException {
    Wires wires = Driver.drive(Bus.SPI4, SENT, habits.toArray(Manner[]::new));
    Checked checked =
        Checked.of(named ? wires : wires.without("RES").anonymous(new Random(1)), folder);

    assertThat(checked.rules()).as(checked.notes()).containsExactly(rule);
    assertThat(checked.events()).doesNotContainSequence(SENT.subList(1, SENT.size()));
    assertThat(checked.mended()).containsSequence(SENT.subList(1, SENT.size()));
    Path log = Files.writeString(folder.resolve("a.oledlog"), checked.log());
    assertThat(Checked.of(log).rules()).containsExactly(rule);
  }

  @Test
  void aChipSelectThatIsActiveHighLetsNothingThrough() throws IOException {
    Wires wires = Driver.drive(Bus.SPI4, SENT);
    int cs = wires.names().indexOf("CS");
    Checked checked =
        Checked.of(wires.changed(cs, 0, wires.length(), at -> !wires.level(cs, at)), folder);

    assertThat(checked.events()).containsExactly("reset");
    assertThat(checked.rules()).containsExactly(Rule.CS_HIGH);
    assertThat(checked.mended()).isEqualTo(SENT);
    assertThat(checked.log()).contains("missed cs-high cmd");
  }

  @Test
  void aChipSelectThatRisesTooSoonLosesTheLastByte() throws IOException {
    Checked checked = Checked.of(Driver.drive(Bus.SPI4, SENT, Fault.EARLY_DESELECT), folder);

    assertThat(checked.findings()).singleElement().asString().contains("cs-high", "still runs");
    assertThat(checked.events()).doesNotContain("C10");
    assertThat(checked.mended()).isEqualTo(SENT);
  }

  @Test
  void anotherDevicesBytesAreNoFault() throws IOException {
    List<String> shared = new ArrayList<>(SENT);
    shared.addAll(19, Collections.nCopies(40, "other"));

    assertThat(Checked.of(Driver.drive(Bus.SPI4, shared), folder).findings()).isEmpty();
  }

  @Test
  void aClockAfterEachWordDoesNoHarmIfChipSelectRises() throws IOException {
    Checked checked =
        Checked.of(
            Driver.drive(Bus.SPI4, SENT, Fault.CLOCK_AFTER_WORD, Habit.SELECT_EACH_WORD), folder);

    assertThat(checked.events()).isEqualTo(SENT);
    assertThat(checked.findings()).isEmpty();
  }

  @Test
  void dataThatChangesWithTheRisingEdgeIsAWarning() throws IOException {
    Wires wires = Driver.drive(Bus.SPI4, SENT);
    int data = wires.names().indexOf("MOSI");
    Checked checked =
        Checked.of(wires.changed(data, 2, wires.length(), at -> wires.level(data, at - 2)), folder);

    assertThat(checked.findings()).singleElement().asString().contains("warning spi-mode");
  }

  @Test
  void convertKeepsATimingFinding() throws IOException {
    String tenTimesFaster = Exports.vcd(Driver.drive(Bus.I2C, Scripts.picture(Bus.I2C)));
    Checked checked = Checked.of(Files.writeString(folder.resolve("a.vcd"), tenTimesFaster));
    Checked converted = Checked.of(Files.writeString(folder.resolve("a.oledlog"), checked.log()));

    assertThat(checked.rules()).isNotEmpty().containsOnly(Rule.BUS_TIMING);
    assertThat(converted.events()).isEqualTo(checked.events());
    assertThat(converted.findings().stream().map(Finding::message))
        .containsExactlyInAnyOrderElementsOf(
            checked.findings().stream().map(Finding::message).toList());
  }
}
