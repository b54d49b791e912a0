package dev.oledemu.capture.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.capture.Capture;
import dev.oledemu.capture.file.Ledger;
import dev.oledemu.capture.open.Opened;
import dev.oledemu.capture.open.Played;
import dev.oledemu.capture.open.Recordings;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import dev.oledemu.model.Traffic;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The snippets are in {@code resources/source}, each under its title and what it sends. */
class SourceCodeTest {
  private static final Pattern SNIPPET =
      Pattern.compile("(?s)([^\n]+)\nsends: ([^\n]+)\n(?:loses: ([^\n]+)\n)?(.*)");

  @TempDir Path folder;

  /** A0 has one parameter on the SSD1331, and none on the SSD1306. */
  @ParameterizedTest
  @CsvSource({
    "ssd1331-96x64, 0xA8, AE A8 3F AF",
    "ssd1306-128x64, 0xA8, AE A8 3F A0 AF",
    ", 0xBB, AE BB 3F AF"
  })
  void aCommandWhoseParameterIsLostIsLeftOutByTheChipsTable(
      String panel, String opcode, String sent) throws IOException {
    String code =
        "void oled_init(void) { oled_cmd(0xAE); oled_cmd(%s); oled_cmd(0x3F);\n oled_cmd(0xA0); oled_cmd(remap);\n oled_cmd(0xAF); }";
    Path file = Files.writeString(folder.resolve("oled.c"), code.formatted(opcode));
    try (Capture capture =
        (panel == null ? Capture.builder() : Capture.builder().panel(panel)).open(file)) {
      Played played = new Played();
      capture.play(played, Capture.END);
      assertThat(played.traffic()).isEqualTo("cmd " + sent);
    }
  }

  @Test
  void aParameterThatIsSentAsDataBelongsToItsCommand() throws IOException {
    String code =
        """
        void oled_init(void) {
          oled_cmd(0xFD); oled_data(0x12); oled_cmd(0xB3); oled_data(0xF1);
          oled_cmd(0xCA); oled_data(rows);
          oled_cmd(0x15); oled_data(0x00); oled_data(last);
          oled_cmd(0xC1); oled_data(1); oled_data(2); oled_data(3); oled_cmd(0xAF);
        }
        """;
    for (Played played : List.of(new Played(), new Played().chip(Chip.SSD1351))) {
      assertThat(played.play(code).traffic())
          .isEqualTo("cmd FD; data 12; cmd B3; data F1; cmd C1; data 01 02 03; cmd AF");
      assertThat(played.notes()).doesNotContain("needs it high");
    }
  }

  @Test
  void parametersInACallThatIsOutOfSightAreDoubted() throws IOException {
    String code = "def init(self):\n    self.command(0xFD, 0x12)\n    self.command(0xAF)\n";
    assertThat(new Played().chip(Chip.SSD1351).play(code).notes())
        .contains("the SSD1351 needs it high", "add the definition");
  }

  static Stream<Arguments> snippets() throws IOException {
    Path sources =
        Path.of(System.getProperty("oledemu.root"), "emulator-capture/src/test/resources/source");
    String all =
        Files.readString(sources.resolve("c.txt"))
            + Files.readString(sources.resolve("python.txt"));
    return Pattern.compile("(?m)^=== ")
        .splitAsStream(all.replace("\r", ""))
        .skip(1)
        .map(SourceCodeTest::parts);
  }

  private static Arguments parts(String snippet) {
    Matcher parts = SNIPPET.matcher(snippet);
    assertThat(parts.matches()).isTrue();
    return Arguments.of(
        parts.group(1), parts.group(2), Objects.toString(parts.group(3), ""), parts.group(4));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("snippets")
  void aSnippetSendsWhatItSays(String title, String sends, String loses, String code)
      throws IOException {
    Played played = Played.of(code);
    long lost = played.ledger().count(Ledger.Entry.LOST_CODE);
    long first = played.ledger().firstPlace(Ledger.Entry.LOST_CODE);
    assertThat(played.traffic()).as(title + ": " + played.notes()).isEqualTo(sends);
    assertThat(lost == 0 ? "" : lost + " from line " + first)
        .as(title + ": " + played.notes())
        .isEqualTo(loses);
    assertThat(played.notes().contains("line " + first + " is not followed")).isEqualTo(lost > 0);
    if (lost > 0) {
      assertThat(played.notes()).contains("'oledemu run");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "delay(2);, 2000000",
    "_delay_us(30);, 30000",
    "time.sleep(0.25), 250000000",
    "utime.sleep_ms(3), 3000000",
    "vTaskDelay(pdMS_TO_TICKS(5));, 5000000",
    "usleep(7);, 7000"
  })
  void aDelayMovesTheNextByte(String delay, long durationNs) throws IOException {
    long plainNs = Played.of("cmd(0xAF)\n").times().get(0);
    assertThat(Played.of(delay + "\ncmd(0xAF)\n").times()).containsExactly(plainNs + durationNs);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "digitalWrite(OLED_RESET, LOW); delay(10); digitalWrite(OLED_RESET, HIGH);",
        "OLED_RST_Clr(); delay_ms(10); OLED_RST_Set();",
        "GPIO_ResetBits(GPIOA, RES_PIN); delay_ms(10); GPIO_SetBits(GPIOA, RES_PIN);",
        "PORTB &= ~(1 << RST); _delay_ms(10); PORTB |= (1 << RST);",
        "self.res(1)\nself.res(0)\ntime.sleep_ms(10)\nself.res(1)"
      })
  void aResetPulseIsAsLongAsItsDelay(String pulse) throws IOException {
    List<Object> widths = new ArrayList<>();
    Traffic traffic =
        (Traffic)
            Proxy.newProxyInstance(
                Traffic.class.getClassLoader(),
                new Class<?>[] {Traffic.class},
                (proxy, method, arguments) ->
                    method.getName().equals("reset") && widths.add(arguments[1]));
    Path file = Files.writeString(folder.resolve("reset"), pulse + "\ncmd(0xAF)\n");
    try (Opened opened = Recordings.open(file, file.toString(), new Played().options())) {
      opened.recording().play(traffic);
    }
    assertThat(widths).containsExactly(10_000_000L);
  }

  @Test
  void commandsGoOnTheBusThatIsAsked() throws IOException {
    assertThat(new Played().bus(Bus.I2C).play("cmd(0xAF); data(1);").traffic())
        .isEqualTo("i2c 3C 00 AF; i2c 3C 40 01");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "int x;~oled_cmd(OFF); ! :2: no bytes can be read, since 'OFF' has no known value",
        "oled_write(0xB0, 0); ! whether 'oled_write' sends commands or data",
        "void setup() { display.begin(2, 0x3C); } ! 'begin' is not defined here",
        "void setup() { pinMode(1, OUTPUT); } ! sends nothing",
        "const uint8_t glyph[] = {0x7C, 0x12, 0xAE}; ! :1: nothing shows that the array 'glyph'",
        "byte pins[] = {2, 3};~void setup() { pinMode(pins[0], OUTPUT); } ! the array 'pins'",
        "void f() { f(); }~void setup() { f(); } ! 'f' calls itself",
        "void setup() { for (;;) for (int i = 0; i < 9999; i++) for (int j = 0; j < 9999; j++) x = j; } ! 4 million steps",
        "char a[] = {0xAE 0xAF}; ! '0xAF' was not expected"
      })
  void doubtIsRefused(String code, String cause) {
    assertThatThrownBy(() -> Played.of(code.replace('~', '\n') + "\n"))
        .hasMessageContainingAll(cause, "'oledemu run");
  }

  @Test
  void nestingAndMacrosHaveLimits() {
    assertThatThrownBy(() -> Played.of("cmd(1);\ncmd(" + "(".repeat(5000)))
        .hasMessageContaining(":2: the code passes the limit of 100 levels");
    StringBuilder doubling = new StringBuilder();
    for (int i = 0; i < 40; i++) {
      doubling.append("#define M%d M%d M%d\n".formatted(i, i + 1, i + 1));
    }
    assertThatThrownBy(() -> Played.of(doubling + "cmd(M0);"))
        .hasMessageContaining("tokens from macros");
  }

  @Test
  void aSerialPrintWithACallInItIsNotCode() throws IOException {
    assertThat(Played.of("setup()\nAE D5 80\n8D 14 AF\n").traffic())
        .isEqualTo("cmd AE D5 80 8D 14 AF");
  }
}
