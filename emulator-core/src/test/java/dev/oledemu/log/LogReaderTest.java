package dev.oledemu.log;

import static dev.oledemu.log.Recorder.play;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import dev.oledemu.text.TextDecoding;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected times are worked out from the clocks in docs/log-format.md. */
class LogReaderTest {
  @Test
  void eachBusTakesItsOwnClocks() throws IOException {
    assertThat(play("cmd AE\ndata 0xff, 1").events)
        .containsExactly("2000 C AE", "4000 D FF", "6000 D 01");
    assertThat(play("spi3 0AE 1FF").events).containsExactly("2250 C AE", "4500 D FF");
    assertThat(play("bus 8080-16\ndata F800").events).containsExactly("1000 D F800");
    assertThat(play("I2C 3c 00").events)
        .containsExactly("22500 start 3C", "45000 00", "45000 stop");
  }

  @Test
  void anUnevenClockDoesNotDrift() throws IOException {
    assertThat(play("clock 3MHz\ndata" + " 00".repeat(3000)).events).endsWith("8000000 D 00");
  }

  @Test
  void aClockIsReportedWhenFirstUsedAndOnlyIfFaster() throws IOException {
    assertThat(play("clock 1GHz\ncmd +1us 1\nclock 8MHz\ncmd 2\nclock 1MHz\ncmd 3").events)
        .containsExactly("1000 C 01", "CYCLE 125", "2000 C 02", "10000 C 03");
  }

  @Test
  void aPaceLastsToTheEndOfItsStatement() throws IOException {
    assertThat(play("data +3us 1 2 +5ns 3\ndata 4").events)
        .containsExactly("3000 D 01", "6000 D 02", "6005 D 03", "8005 D 04");
    assertThat(play("i2c +1us 3C +7ns").events).containsExactly("1000 start 3C", "1007 stop");
  }

  @Test
  void timeAndResetMayStandAmongTheHeader() throws IOException {
    Recorder played = play("reset 10us\nchip ssd1306\nwait 1 ms\nbus 6800\nat 2ms\nreset\ncmd AF");
    assertThat(played.events)
        .containsExactly(
            "0 reset 10000", "1010000 idle", "2000000 idle", "2000000 reset -1", "2001000 C AF");
    assertThat(played.places).containsExactly(1L, 3L, 5L, 6L, 7L);
  }

  @ParameterizedTest
  @CsvSource({
    "bus i2c,3C",
    "address 3D;i2c 3C 00,3D",
    "i2c 3D 00;i2c 50 00,3D",
    "i2c 3C 00;i2c 3D,3C"
  })
  void dataOnI2cGoesToTheDisplay(String before, String address) throws IOException {
    List<String> events = play(before.replace(';', '\n') + "\ndata 55").events;
    assertThat(events.stream().map(event -> event.substring(event.indexOf(' ') + 1)))
        .endsWith("start " + address, "40", "55", "stop");
  }

  @Test
  void readsCarryWhatIsExpected() throws IOException {
    assertThat(play("bus 8080\nread data XX 55\nread status 40").events)
        .containsExactly("1000 read data -1", "2000 read data 85", "3000 read status 64");
  }

  @Test
  void theHeaderKeepsNamesAndTheOptionOverridesTheBus() throws IOException {
    String log = "panel My Glass.panel # x\nbus spi4\nVCC External\naddress 0x3D\nstart power-on";
    assertThat(new LogReader("t", new StringReader(log), Bus.I2C).header())
        .isEqualTo(
            new LogHeader(
                null,
                new LogHeader.Name("My Glass.panel", 1),
                Bus.I2C,
                true,
                0x3D,
                false,
                Conditions.NONE));
  }

  @Test
  void aHeaderMayBeRepeatedAsInJoinedLogs() throws IOException {
    assertThat(play("chip ssd1306\ncmd 1\n\uFEFFoledlog 1\nCHIP SSD1306\nbus spi4\ncmd 2").events)
        .containsExactly("2000 C 01", "4000 C 02");
  }

  @Test
  void expectationsAreParsed() throws IOException {
    String log =
        "expect ram 2 13 AA, 0x55\nexpect frame A b.png\nexpect light 1 2 .5\nexpect info mux 64";
    assertThat(play(log).expectations)
        .containsExactly(
            new Expectation.Ram(1, 2, 13, List.of(0xAA, 0x55)),
            new Expectation.Picture(2, "A b.png"),
            new Expectation.Light(3, 1, 2, 0.5),
            new Expectation.Info(4, "mux", "64"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cmd AE;dta 00|2|is not a statement",
        "cmd AE;i2c 3C 00|2|does not fit the bus spi4",
        "bus i2c;spi3 100|2|does not fit the bus i2c",
        "data 100|1|wider than 8 bits",
        "bus 6800-9;data 200|2|wider than 9 bits",
        "bus 6800-16;cmd 100|2|wider than 8 bits",
        "cmd GG|1|not a word in hex",
        "i2c 80 00|1|7-bit address",
        "cmd +3 00|1|such as +2us",
        "read 40|1|read status",
        "wait 1ms;at 1us|2|cannot go back",
        "wait 5|1|is not a time",
        "clock 0|1|between 1Hz and 1GHz",
        "at 3153600000s;cmd 0|2|100 years",
        "at 3153600000s;wait 1ns|2|100 years",
        "oledlog 2|1|version 1",
        "cmd AE;chip ssd1306|2|move it above",
        "chip a;chip b|2|contradicts line 1",
        "bus usb|1|is not one of i2c",
        "address 78|1|3C or 3D",
        "expect ram 1 2|1|a value is missing",
        "expect light 1 2 NaN|1|does not fit",
        "expect nothing|1|ram, frame"
      })
  void aFaultNamesItsLineAndCause(String log, int line, String cause) {
    assertThatThrownBy(() -> play(log.replace(";", "\r\n")))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("t.oledlog:" + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void messagesAreShortAndPrintable() {
    assertThatThrownBy(() -> play("\u001b[2J" + "x".repeat(99)))
        .hasMessageContaining("'?[2J" + "x".repeat(36) + "...'");
    assertThatThrownBy(() -> play("x".repeat(5000))).hasMessageContaining("limit of 4096");
    assertThatThrownBy(() -> play("wait 1ms\n".repeat(70_000))).hasMessageContaining("256 KB");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-8 BOM", "UTF-16", "UTF-16LE", "UTF-16LE BOM", "UTF-16BE", "cp1252"})
  void everyEncodingReadsTheSame(String form) throws IOException {
    String log = (form.endsWith("BOM") ? "\uFEFF" : "") + "# caf\u00e9\rwait\u00a01\u00b5s\r\n";
    byte[] bytes = log.getBytes(Charset.forName(form.split(" ")[0]));
    Recorder recorder = new Recorder();
    new LogReader("t", TextDecoding.open(new ByteArrayInputStream(bytes)), null)
        .play(recorder, expectation -> {});
    assertThat(recorder.events).containsExactly("1000 idle");
    assertThat(recorder.places).containsExactly(2L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r", "\r\n"})
  void aLineIsPlayedBeforeMoreInputIsAskedFor(String ending) throws IOException {
    Recorder recorder = new Recorder();
    List<String> seenWhileWaiting = new ArrayList<>();
    InputStream waiting =
        new InputStream() {
          @Override
          public int read() {
            if (seenWhileWaiting.isEmpty()) {
              seenWhileWaiting.add(String.join(";", recorder.events));
            }
            return -1;
          }
        };
    byte[] line = ("i2c 3C" + ending).getBytes(StandardCharsets.UTF_8);
    InputStream pipe = new SequenceInputStream(new ByteArrayInputStream(line), waiting);
    new LogReader("t", TextDecoding.open(pipe), null).play(recorder, expectation -> {});
    assertThat(seenWhileWaiting).containsExactly("22500 start 3C;22500 stop");
  }
}
