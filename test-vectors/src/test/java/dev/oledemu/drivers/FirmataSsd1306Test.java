package dev.oledemu.drivers;

import static dev.oledemu.drivers.Pictures.assertSame;
import static dev.oledemu.drivers.Pictures.assertShows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.oledemu.Display;
import dev.oledemu.Frame;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Rule;
import org.firmata4j.ssd1306.MonochromeCanvas.Color;
import org.firmata4j.ssd1306.SSD1306;
import org.firmata4j.ssd1306.SSD1306.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * This driver sends A0 C0, so its picture is upright on a module that is held the other way up from
 * most drivers'. The tests named "fault" assert what its mistakes really do.
 */
class FirmataSsd1306Test {
  private static final Frame PICTURE = Pictures.noise(128, 64);

  /** The driver asks for interval 000, which the datasheet's command table gives as 5 frames. */
  private static final int FRAMES_PER_STEP = 5;

  private final Display display = Display.of("ssd1306-128x64", Bus.I2C);
  private final SSD1306 driver = open(display, Size.SSD1306_128_64);

  @ParameterizedTest
  @CsvSource({"ssd1306-128x64, SSD1306_128_64", "ssd1306-128x32, SSD1306_128_32"})
  void showsTheCanvasUpsideDown(String panel, Size size) {
    Display module = Display.of(panel, Bus.I2C);
    Frame picture = Pictures.noise(size.width, size.height);

    draw(open(module, size), picture);

    assertShows(module, picture.rotated(180));
  }

  @Test
  void inverts() {
    draw(driver, PICTURE);
    driver.invertDisplay(true);

    assertShows(display, Pictures.inverse(PICTURE).rotated(180));
  }

  @Test
  void scrollsRightByOneColumnEveryFiveFrames() {
    draw(driver, PICTURE);
    display.settle();

    driver.scrollRight();
    // A step comes as a frame ends, so the frame after it is the first to show it.
    display.advanceFrames(1);
    for (int columns = 1; columns <= 130; columns++) {
      display.advanceFrames(FRAMES_PER_STEP);
      assertSame(display.frame(), movedRight(columns).rotated(180));
    }
  }

  @Test
  void scrollsLeftAndStaysWhereItStopped() {
    draw(driver, PICTURE);
    display.settle();

    driver.scrollLeft();
    display.advanceFrames(20 * FRAMES_PER_STEP + 1);
    driver.stopScrolling();
    display.advanceFrames(100);
    assertShows(display, movedRight(-20).rotated(180));

    driver.display();
    assertShows(display, PICTURE.rotated(180));
    assertThat(display.findings())
        .extracting(Finding::rule)
        .doesNotContain(Rule.WRITE_DURING_SCROLL);
  }

  @Test
  void drawingWhileItScrollsIsReported() {
    driver.scrollRight();
    draw(driver, PICTURE);

    assertThat(display.findings()).extracting(Finding::rule).contains(Rule.WRITE_DURING_SCROLL);
  }

  /** This glass is on SEG32 to SEG127, and without A1 the driver draws on SEG0 to SEG95. */
  @Test
  void faultLosesAThirdOfThe96x16Canvas() {
    Display module = Display.of("ssd1306-96x16", Bus.I2C);
    Frame picture = Pictures.noise(96, 16);

    draw(open(module, Size.SSD1306_96_16), picture);

    assertShows(
        module, Pictures.paint(96, 16, (x, y) -> x < 64 ? picture.rgb(x + 32, y) : 0).rotated(180));
    assertThat(module.findings()).extracting(Finding::rule).contains(Rule.DRAWN_OFF_GLASS);
  }

  /**
   * It sends "00 81 CF" as "00 81" and "CF 00", so the contrast stands where a control byte is due.
   * CF has D/C# set, which leaves 81h to take the next opcode, D9h, as its parameter.
   */
  @Test
  void faultSendsTheContrastAsAControlByte() {
    assertThat(number(display, "contrast")).isEqualTo(0xD9);
    assertThat(display.findings())
        .extracting(Finding::rule)
        .containsExactlyInAnyOrder(Rule.BAD_CONTROL_BYTE, Rule.PARAMETER_AS_DATA);
  }

  /** Here the contrast is 8F, which has D/C# clear, so 81h gets the 00 that pads the transfer. */
  @Test
  void faultLeavesThe128x32PanelAtContrastZero() {
    Display module = Display.of("ssd1306-128x32", Bus.I2C);

    open(module, Size.SSD1306_128_32);

    assertThat(number(module, "contrast")).isZero();
    assertThat(module.findings())
        .extracting(Finding::rule)
        .containsExactlyInAnyOrder(Rule.BAD_CONTROL_BYTE, Rule.INVALID_PARAMETER);
  }

  /** It joins nibbles with AND, so D5 80 goes out as D5 00: 280 kHz (assumed) for 370 kHz. */
  @Test
  void faultSelectsTheSlowestOscillator() {
    assertThat(number(display, "frameRateHz")).isCloseTo(280_000.0 / (54 * 64), within(0.001));
  }

  private static double number(Display display, String key) {
    return ((Number) display.info().get(key)).doubleValue();
  }

  private static SSD1306 open(Display display, Size size) {
    SSD1306 driver = new SSD1306(new FirmataI2c(display, 0x3C), size);
    driver.init();
    return driver;
  }

  private static void draw(SSD1306 driver, Frame picture) {
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        driver.getCanvas().setPixel(x, y, picture.isLit(x, y) ? Color.BRIGHT : Color.DARK);
      }
    }
    driver.display();
  }

  private static Frame movedRight(int columns) {
    return Pictures.paint(128, 64, (x, y) -> PICTURE.rgb(Math.floorMod(x - columns, 128), y));
  }
}
