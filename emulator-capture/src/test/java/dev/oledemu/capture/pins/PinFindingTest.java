package dev.oledemu.capture.pins;

import static dev.oledemu.capture.pins.Scripts.join;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Ledger;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.format.sigrok.SigrokFormat;
import dev.oledemu.capture.pins.Driver.Habit;
import dev.oledemu.model.Bus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PinFindingTest {
  private static final List<String> SESSION = Scripts.session(Bus.SPI4);

  private final Random random = new Random(Long.getLong("oledemu.seed", 1));

  @TempDir Path folder;

  private Heard play(Wires wires, String options) throws IOException {
    return Heard.from(Exports.zip(folder.resolve("capture"), Exports.sigrok(wires)), options);
  }

  private Heard playUnnamed(Wires wires) throws IOException {
    return play(wires.withBystanders(random).anonymous(random), "");
  }

  @ParameterizedTest
  @EnumSource(names = {"I2C", "SPI4", "SPI3"})
  void serialBusesAreFoundByBehaviourWhateverTheHabits(Bus bus) throws IOException {
    for (int set = 0; set < 1 << Habit.values().length; set++) {
      int chosen = set;
      Habit[] habits =
          Arrays.stream(Habit.values())
              .filter(h -> (chosen >> h.ordinal() & 1) != 0)
              .toArray(Habit[]::new);
      List<String> events = set % 3 == 0 ? Scripts.pages(bus, 4, 40) : Scripts.session(bus);
      Heard heard = playUnnamed(Driver.drive(bus, events, habits));
      assertThat(heard.events).as("%s %s", List.of(habits), heard.notes).isEqualTo(events);
      assertThat(Heard.from(folder.resolve("capture"), heard.choice()).events).isEqualTo(events);
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = "PARALLEL.*")
  void parallelBusesAreFoundByName(Bus bus) throws IOException {
    List<String> events = Scripts.session(bus);
    Heard heard = play(Driver.drive(bus, events, Habit.GLITCHES).withBystanders(random), "");
    assertThat(heard.events).isEqualTo(events);
    assertThat(heard.choice()).startsWith("--bus " + bus + " ");
  }

  @ParameterizedTest
  @CsvSource({"PARALLEL_6800,E/RD#,R/W#(WR#)", "PARALLEL_8080,R/W#(WR#),E/RD#"})
  void aPinWithBothItsNamesIsJudgedByItsSignal(Bus bus, String strobe, String other)
      throws IOException {
    Wires wires = Driver.drive(bus, SESSION);
    Collections.copy(wires.names().subList(8, 10), List.of(strobe, other));
    assertThat(play(wires, "").events).isEqualTo(SESSION);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SCL SDA D/C# RES# CS#",
        "D0 D1 A0 RST SS",
        "oled_sck oledMosi oled_dc nRST cs_n",
        "SDA SCL DC RES CS"
      })
  void namesHelpButDoNotMislead(String names) throws IOException {
    assertThat(play(Driver.drive(Bus.SPI4, SESSION).named(names.split(" ")), "").events)
        .isEqualTo(SESSION);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--pins sck=a", "--pins D/C#=5,DIN=B", "--pins d0=a,d1=b", "--bus spi4"})
  void partialOptionsAreCompleted(String options) throws IOException {
    Heard heard = play(Driver.drive(Bus.SPI4, SESSION).named("a", "b", "c", "f", "g"), options);
    assertThat(heard.choice()).isEqualTo("--bus spi4 --pins clk=a,mosi=b,dc=c,cs=g,res=f");
  }

  @Test
  void aPinCanBeLeftOut() throws IOException {
    Heard heard = play(Driver.drive(Bus.SPI4, SESSION), "--pins res=none");
    assertThat(heard.events).isEqualTo(SESSION.subList(1, SESSION.size()));
  }

  @Test
  void storedAnalyzerSettingsChooseBetweenTwoBuses() throws IOException {
    Wires first = Driver.drive(Bus.I2C, Scripts.setUp(Bus.I2C)).without("RES");
    Wires wires =
        first
            .with("", sample -> sample < 50 || first.level(0, sample - 50))
            .with("", sample -> sample < 50 || first.level(1, sample - 50))
            .named("a", "b", "c", "f");
    String setting = "{'title':'%s','setting':{'type':'Channel','value':%d}}";
    String analyzer = "{'type':'I2C','settings':[" + setting + "," + setting + "]}";
    Path file = folder.resolve("capture");
    Exports.zip(file, Exports.saleae(wires, 3, analyzer.formatted("SCL", 2, "SDA", 3)));
    assertThat(Heard.from(file).choice()).endsWith("scl=c,sda=f");
    Exports.zip(file, Exports.dsView(wires, "[{'id':'1:i2c','channel':[{'scl':2},{'sda':3}]}]"));
    assertThat(Heard.from(file).choice()).endsWith("scl=c,sda=f");
  }

  @ParameterizedTest
  @EnumSource(names = {"I2C", "SPI4", "SPI3"})
  void aResetThatComesLateIsFound(Bus bus) throws IOException {
    List<String> events = join(Scripts.pages(bus, 40, 128), Scripts.session(bus));
    assertThat(playUnnamed(Driver.drive(bus, events)).events).isEqualTo(events);
  }

  @Test
  void aPulseThatNoSetUpFollowsIsNoReset() throws IOException {
    List<String> before = Scripts.setUp(Bus.I2C);
    List<String> after = Scripts.pages(Bus.I2C, 2, 64);
    Wires wires = Driver.drive(Bus.I2C, join(before, List.of("reset"), after));
    assertThat(playUnnamed(wires).events).isEqualTo(join(before, after));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDcThatMovesLateIsFound(boolean dataFirst) throws IOException {
    List<String> early =
        dataFirst ? Scripts.pages(Bus.SPI4, 1, 4000).subList(3, 4003) : Scripts.setUp(Bus.SPI4);
    List<String> events = new ArrayList<>();
    while (events.size() < 4000) {
      events.addAll(early);
    }
    events.addAll(Scripts.pages(Bus.SPI4, 3, 20));
    assertThat(playUnnamed(Driver.drive(Bus.SPI4, events)).events).isEqualTo(events);
  }

  @Test
  void aCaptureOfCommandsAloneIsTakenWithADoubt() throws IOException {
    Heard heard = playUnnamed(Driver.drive(Bus.SPI4, Scripts.setUp(Bus.SPI4)));
    assertThat(heard.events).isEqualTo(Scripts.setUp(Bus.SPI4));
    assertThat(heard.notes).anyMatch(note -> note.startsWith("no channel clearly acts as D/C#"));
  }

  @ParameterizedTest
  @EnumSource(names = {"SPI4", "SPI3"})
  void anotherDeviceOnTheSameClockIsShutOut(Bus bus) throws IOException {
    List<String> other = Collections.nCopies(20, "other");
    List<String> page = Scripts.pages(bus, 1, 32);
    List<String> events = join(other, Scripts.setUp(bus), other, page, other, page, other);
    assertThat(playUnnamed(Driver.drive(bus, events)).events)
        .isEqualTo(join(Scripts.setUp(bus), page, page));
  }

  @Test
  void readsOnlyTheStartWhenThatSettlesIt() throws IOException {
    Wires wires = Driver.drive(Bus.SPI4, join(SESSION, Scripts.pages(Bus.SPI4, 200, 128)));
    Path file =
        Exports.zip(
            folder.resolve("capture"),
            Exports.sigrok(wires.withBystanders(random).anonymous(random)));
    List<Double> shares = new ArrayList<>();
    var options =
        new InputOptions(
            null, null, null, Map.of(), null, null, null, note -> {}, shares::add, new Ledger());
    new SigrokFormat().open(new Source("capture", file), options).close();
    assertThat(shares).isNotEmpty().allMatch(share -> share < 0.2);
  }

  @ParameterizedTest
  @CsvSource({"SPI4,MODE_3", "SPI4,NO_SELECT", "SPI3,MODE_3", "SPI3,NO_SELECT"})
  void aCaptureThatStartsAndEndsInMidWordFindsItsAlignment(Bus bus, Habit habit)
      throws IOException {
    List<String> events = Scripts.pages(bus, 6, 40);
    Wires wires = Driver.drive(bus, events, habit);
    for (int start = 600; start < 640; start += 3) {
      Heard heard = playUnnamed(wires.cut(start, wires.length() - 320));
      int last = events.size() - 1;
      assertThat(heard.events)
          .hasSizeGreaterThan(last - 12)
          .isEqualTo(events.subList(last - heard.events.size(), last));
      assertThat(heard.notes).anyMatch(note -> note.startsWith("the capture ends in mid-word"));
    }
  }

  @Test
  void saysSoWhenNothingShowsTheAlignment() throws IOException {
    Wires wires = Driver.drive(Bus.SPI4, Scripts.pages(Bus.SPI4, 1, 99), Habit.NO_SELECT);
    assertThat(play(wires.cut(610, 2000), "").notes)
        .anyMatch(note -> note.startsWith("cannot tell where"));
  }

  @Test
  void i2cTriggeredByItsStartKeepsTheFirstTransfer() throws IOException {
    List<String> events = Scripts.setUp(Bus.I2C);
    Wires wires = Driver.drive(Bus.I2C, events);
    int start = wires.levels().get(1).nextClearBit(0);
    assertThat(playUnnamed(wires.cut(start, wires.length())).events).isEqualTo(events);
  }

  @Test
  void glitchesAreCountedAndTheFilterCanBeTurnedOff() throws IOException {
    Wires wires = Driver.drive(Bus.SPI4, SESSION, Habit.GLITCHES);
    int halfCycles = (SESSION.size() - 1) * 16;
    assertThat(play(wires, "").notes)
        .anyMatch(note -> note.startsWith("dropped " + halfCycles / 101 + " clock pulses"));
    assertThat(play(wires, "--glitch 0").events).isNotEqualTo(SESSION);
    assertThat(play(wires, "--glitch 100").events).isEqualTo(SESSION);
  }
}
