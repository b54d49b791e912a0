package dev.oledemu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.oledemu.model.Chip;
import dev.oledemu.model.Style;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The timing model, against arithmetic from the datasheets. */
class TimingTest {
  /** An SSD1306 at reset: 54 clocks a row at 370 kHz. */
  private static long rows(double count) {
    return (long) (count * 54 * 1e9 / 370_000);
  }

  /** A lit SSD1306 whose scan began at time 0, and whose bus takes no time. */
  private static Display scanning() {
    Display display =
        Display.builder(Panel.pins(Chip.SSD1306)).displayOnDelay(Duration.ZERO).build();
    display.setBusClockHz(0);
    display.command(0xDA, 0x02, 0x20, 0x00, 0xAF);
    return display;
  }

  private static byte[] filled(int length) {
    byte[] bytes = new byte[length];
    Arrays.fill(bytes, (byte) 0xFF);
    return bytes;
  }

  @ParameterizedTest
  @CsvSource({
    "SSD1305, 104.17, 54",
    "SSD1306, 107.06, 54",
    "SSD1312, 104.37, 103",
    "SSD1315, 104.37, 103",
    "SSD1331, 102.25, 136"
  })
  void frameRateAtReset(Chip chip, double hz, int rowClocks) {
    Map<String, Object> info = Display.builder(Panel.of(chip)).build().info();

    assertThat((double) info.get("frameRateHz")).isCloseTo(hz, within(0.005));
    assertThat(info).containsEntry("rowClocks", rowClocks).containsEntry("mux", 64);
  }

  @ParameterizedTest
  @CsvSource({
    "SSD1305, 360000, 54",
    "SSD1306, 370000, 54",
    "SSD1312, 688000, 103",
    "SSD1315, 688000, 103",
    "SSD1331, 890000, 136"
  })
  void frameBoundariesHaveNotDriftedAfterAnHourOrFiftyYears(
      Chip chip, long foscHz, long rowClocks) {
    Display display = Display.builder(Panel.of(chip)).build();
    display.setBusClockHz(0);
    display.command(0xAF);

    for (long seconds : new long[] {3600, 50L * 365 * 24 * 3600}) {
      display.advanceTo(seconds * 1_000_000_000);

      long frames = seconds * foscHz / (rowClocks * 64);
      BigInteger endNs =
          BigInteger.valueOf(frames * rowClocks * 64)
              .multiply(BigInteger.TEN.pow(9))
              .divide(BigInteger.valueOf(foscHz));
      assertThat(display.glass().endNs()).isEqualTo(endNs.longValueExact());
      assertThat(display.info()).containsEntry("frames", frames);
    }
  }

  @Test
  void aWriteDuringAFrameTearsIt() {
    Display display = scanning();
    display.advanceTo(rows(19.5));
    display.data(filled(1024));
    display.advanceFrames(1);

    assertThat(display.frame().isLit(0, 19)).isFalse();
    assertThat(display.frame().isLit(0, 20)).isTrue();
    assertThat(display.frame().litCount()).isEqualTo(44 * 128);

    display.advanceFrames(1);
    assertThat(display.frame().litCount()).isEqualTo(64 * 128);
  }

  @Test
  void aWriteAsTheFrameEndsIsInTimeForTheFirstRow() {
    Display display = scanning();
    display.advanceFrames(1);
    display.data(filled(1024));
    display.advanceFrames(1);

    assertThat(display.frame().litCount()).isEqualTo(64 * 128);
    assertThat(display.glass().startNs()).isEqualTo(rows(64));
    assertThat(display.glass().endNs()).isEqualTo(rows(128));
  }

  @Test
  void aBulkWriteRacesTheScanByteByByte() {
    Display display = scanning();
    display.setBusClockHz(4_000_000);
    display.data(filled(128));
    display.advanceFrames(1);

    // Row 1 starts at 145.9 us, when 72 bytes of 2 us have landed; row 2 sees them all.
    assertThat(display.frame().toString().lines().limit(3))
        .containsExactly(".".repeat(128), "#".repeat(72) + ".".repeat(56), "#".repeat(128));
  }

  @Test
  void theOutputsStayDarkFor100Milliseconds() {
    Display display = Display.builder(Panel.pins(Chip.SSD1306)).build();
    display.setBusClockHz(0);
    display.command(0xDA, 0x02, 0xA5, 0xAF);

    display.advanceFrames(10);
    assertThat(display.frame().litCount()).isZero();

    // 100 ms is 685.2 rows, so row 686 is the first that is lit: row 46 of the eleventh frame.
    display.advanceFrames(1);
    assertThat(display.frame().litCount()).isEqualTo((64 - 46) * 128);
  }

  @Test
  void settlingEndsWithTheFirstWholeFrameAfterTheDelay() {
    Display display = Display.builder(Panel.pins(Chip.SSD1306)).build();
    display.setBusClockHz(0);
    display.command(0xAF);
    display.settle();
    assertThat(display.timeNs()).isEqualTo(rows(12 * 64));

    display.settle();
    assertThat(display.timeNs()).isEqualTo(rows(13 * 64));
  }

  @Test
  void settlingShowsAContentScrollThatWasAskedForAsAFrameEnded() {
    Display display = scanning();
    display.data(0x01);
    display.advanceFrames(1);
    display.command(0x2C, 0x00, 0x00, 0x01, 0x07, 0x00, 0x7F);
    display.settle();

    assertThat(display.frame().toString()).startsWith(".#..");
  }

  @Test
  void loweringTheMultiplexRatioBelowTheCurrentRowRunsOnTo63() {
    Display display = scanning();
    display.command(0xA8, 0x1F);
    display.advanceTo(rows(2.5));
    display.command(0xA8, 0x00);

    display.advanceFrames(1);
    assertThat(display.timeNs()).isEqualTo(rows(64));
    display.advanceFrames(3);
    assertThat(display.timeNs()).isEqualTo(rows(67));
  }

  @Test
  void aFixedClockOverridesTheOscillatorSetting() {
    Display display = Display.builder(Panel.of(Chip.SSD1306)).foscHz(540_000).build();
    display.command(0xD5, 0x01, 0xAF);
    long onNs = display.timeNs();
    display.advanceFrames(1);

    assertThat(display.timeNs() - onNs).isEqualTo(2L * 54 * 64 * 1_000_000_000 / 540_000);
  }

  @Test
  void anIdleHourOfScrollingLandsWhereArithmeticSays() {
    Display display = scanning();
    display.data(0x01);
    display.command(0x26, 0x00, 0x00, 0x00, 0x07, 0x00, 0xFF, 0x2F);
    display.advance(Duration.ofHours(1));

    long steps = 3600L * 370_000 / (54 * 64) / 5;
    assertThat(display.ram().cell(0, (int) (steps % 128))).isEqualTo(0x01);
  }

  @Test
  void shorteningTheScrollIntervalMakesOneStepDue() {
    Display display = scanning();
    display.data(0x01);
    display.command(0x26, 0x00, 0x00, 0x03, 0x07, 0x00, 0xFF, 0x2F);
    display.advanceFrames(200);
    display.command(0x26, 0x00, 0x00, 0x07, 0x07, 0x00, 0xFF);
    display.advanceFrames(1);

    assertThat(display.ram().cell(0, 1)).isEqualTo(0x01);
  }

  @Test
  void listenersHearTheFramesOfTheirSpanAndTheSwitchingOff() {
    Display display = scanning();
    List<Long> ends = new ArrayList<>();
    display.command(0xA5);
    display.monitor().onFrame(rows(64 * 1000), rows(64 * 1001), glass -> ends.add(glass.endNs()));
    display.advance(Duration.ofMinutes(1));
    assertThat(ends).containsExactly(rows(64 * 1000), rows(64 * 1001), rows(64 * 1002));

    List<Integer> lit = new ArrayList<>();
    display.monitor().onFrame(glass -> lit.add(glass.frame(Style.PIXELS).litCount()));
    display.advanceFrames(1);
    display.command(0xAE);
    display.advance(Duration.ofSeconds(1));
    assertThat(lit).containsExactly(128 * 64, 0);
  }

  @Test
  void aListenerMayNotDriveTheDisplay() {
    Display display = scanning();
    display.monitor().onFrame(glass -> display.command(0xE3));

    assertThatThrownBy(() -> display.advanceFrames(1)).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void timeCannotGoBack() {
    Display display = scanning();
    display.advanceTo(10);

    assertThatThrownBy(() -> display.advanceTo(9)).isInstanceOf(IllegalArgumentException.class);
  }
}
