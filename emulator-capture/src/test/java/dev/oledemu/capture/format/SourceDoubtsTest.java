package dev.oledemu.capture.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.capture.open.Played;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Code that must not be read with confidence, and text that is not code. A ~ ends a line. */
class SourceDoubtsTest {
  private static final String WAKE = "void wake(void) { cmd(0x8D); cmd(0x14); cmd(0xAF); }~";

  @TempDir Path folder;

  private static Played play(String text) throws IOException {
    return Played.of(text.replace('~', '\n') + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          void Delay(long n) { while (n--); }~Delay(250000);                   ! 100 ! true
          void delay(int n) { for (int i = 0; i < n; i++); }~delay(20);        ! 20  ! true
          def delay(n):~  for i in range(n):~    pass~delay(90000)             ! 100 ! true
          void Delay(int n) { HAL_Delay(n * 10); }~Delay(30);                  ! 300 ! false
          def sleep(ms):~  time.sleep(ms / 1000)~sleep(250)                    ! 250 ! false
          void delay_ms(int n) { while (n--) spin(); }~delay_ms(500);          ! 500 ! false
          """)
  void aDelayWithNoUnitIsJudgedByItsBody(String code, long ms, boolean isGuess) throws IOException {
    Played played = play(code + "~cmd(0xAF)" + (code.startsWith("def") ? "" : ";"));

    assertThat(played.times().get(0) / 1_000_000).isEqualTo(ms);
    assertThat(played.notes().contains("has no unit")).isEqualTo(isGuess);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          void init(void) {~#if TALL~cmd(0xAE);~#else~cmd(0xAF);~#endif~}      ! init  ! TALL
          void init(void) {~#ifdef TALL~#else~cmd(0xAE);~#endif~}              ! init  ! TALL
          void init(void) { for (int i = 0; i < LEN; i++) cmd(table[i]); }     ! init  ! LEN
          void light(void) {~#if defined(TALL)~cmd(0xAE);~#endif~}             ! light ! TALL
          void light(int tall) { if (tall) { cmd(0xAE); cmd(0xA8); cmd(0x3F); cmd(0xDA); cmd(0x12); } else { cmd(0xAE); cmd(0xA8); cmd(0x1F); cmd(0xDA); cmd(2); } } ! light ! tall
          """)
  void aHelperDoesNotStandInForASetUpThatCannotBeRead(String setUp, String entry, String name) {
    assertThatThrownBy(() -> play(WAKE + setUp))
        .hasMessageContainingAll("from '" + entry + "'", "'" + name + "'", "oledemu run");
  }

  @ParameterizedTest
  @CsvSource({"0x78", "OLED_ADDRESS"})
  void theFirstCommandIsNotTakenForAnAddressThatWasSentOutOfSight(String address) {
    String code =
        "void wiggle(int v) { PORTA = v; }~i2c_start(); wiggle(%s); wiggle(0); i2c_write(0xAE); i2c_write(0xAF);";
    assertThatThrownBy(() -> play(code.formatted(address)))
        .hasMessageContaining("it is not known what 'wiggle' sends");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          clock.ino ! void setup() { display.begin(); }               ! clock.ino' (--libraries DIR
          clock.ino ! void setup() { display.begin(); }               ! export its .hex
          post.txt  ! void setup() { display.begin(); }               ! 'oledemu run sketch.ino'
          clock.py  ! import ssd1306~oled.show()                      ! clock.py' (MicroPython)
          driver.py ! class Oled:~  def init(self):~    self.cmd(OFF) ! 'oledemu run main.py'
          pi.py     ! from luma.oled import device~device.show()      ! with 'oledemu run -- python3
          oled.c    ! int main(void) { oled_init(); }                 ! or -- and a Linux command
          oled.go   ! import (~\t"time"~)~var on = []byte{0xAE, 0xAF} ! not C, Arduino or Python
          post.txt  ! import (~\t"time"~)~func Start() {~}            ! not C, Arduino or Python
          oled.lua  ! local sda, time~for _, c in ipairs(t) do~cmd(c) ! 'oledemu run -- COMMAND'
          """)
  void aRefusalSaysHowToRunThatKindOfFile(String name, String code, String advice)
      throws IOException {
    Path file = Files.writeString(folder.resolve(name), code.replace('~', '\n') + "\n");
    assertThatThrownBy(() -> new Played().play(file)).hasMessageContaining(advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          0xAE,~0xC0 | 0x08,~0xAF,                ! 0xC0 | 0x08
          0xAE, 0x40|0x02, 0xAF                   ! 0x40|0x02
          0xAE,~0xA8, 0x40 - 0x01,~0xAF,          ! 0x40 - 0x01
          0xAE,~0xA8,~lines - 1,~0xAF,            ! lines - 1
          0xAE,~0xA8,~HEIGHT,  # rows~0xAF,       ! HEIGHT
          0xAE,~0xDA,~0x02 if low else 0x12,~0xAF ! 0x02 if low else 0x12
          0xAE,~0x8D, 0x14,~DISPLAY_ON            ! DISPLAY_ON
          0xAE~0xA0 | 0x01~0xAF                   ! 0xA0 | 0x01
          """)
  void anExpressionAmongPastedBytesIsRefused(String list, String expression) {
    assertThatThrownBy(() -> play(list))
        .hasMessageContainingAll("'" + expression + "' is code", "oledemu run");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          Hello, world~Sending the set-up,~0xAE, 0x8D, 0x14,~0xAF, ACK~done ! cmd AE 8D 14 AF
          0x00 | 0xAE~0x00 | 0xAF                                ! i2c 3C 00 AE; i2c 3C 00 AF
          [09:30:00.250] write addr=0x3C data=00 AE AF           ! i2c 3C 00 AE AF
          [INFO] 0xAE 0x8D 0x14 0xAF                             ! cmd AE 8D 14 AF
          2025-03-04 09:30:00 write addr=0x3C data=[00 AE AF]    ! i2c 3C 00 AE AF
          [2025-03-04 09:30:00] [drv] write addr=0x3D~[2025-03-04 09:30:00] [drv] DUMP 00 AE AF ! i2c 3D 00 AE AF
          addr=0x48~00 A7~addr=0x3C~00 AE AF                     ! i2c 48 00 A7; i2c 3C 00 AE AF
          """)
  void aPrintIsNotTakenForAListOrAnArray(String print, String traffic) throws IOException {
    assertThat(play(print).traffic()).isEqualTo(traffic);
  }
}
