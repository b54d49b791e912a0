package dev.oledemu.drivers;

import static dev.oledemu.drivers.DiozeroBoard.DATA_COMMAND_PIN;
import static dev.oledemu.drivers.DiozeroBoard.RESET_PIN;
import static dev.oledemu.drivers.Pictures.assertShows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.diozero.devices.oled.ColourSsdOled;
import com.diozero.devices.oled.SSD1331;
import dev.oledemu.Display;
import dev.oledemu.Frame;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DiozeroSsd1331Test {
  /** Every level of each colour, each running its own way. */
  private static final Frame RAMPS =
      Pictures.paint(96, 64, (x, y) -> widened(x / 3, y, (x + 2 * y) % 32));

  private final Display display = Display.of("ssd1331-96x64", Bus.SPI4);
  private final DiozeroBoard board = DiozeroBoard.wiredTo(display);
  private final SSD1331 driver =
      new SSD1331(0, 0, board.output(DATA_COMMAND_PIN), board.output(RESET_PIN));

  @AfterEach
  void releaseThePins() {
    board.close();
  }

  @Test
  void showsTheImage() {
    driver.display(Pictures.toImage(RAMPS, driver.getNativeImageType()));

    assertShows(display, RAMPS);
  }

  /** The driver runs SPI at 8 MHz, and the datasheet asks for a clock cycle of 150 ns or more. */
  @Test
  void theOnlyFindingIsItsFastClock() {
    driver.display(Pictures.toImage(RAMPS, driver.getNativeImageType()));
    display.settle();

    assertThat(display.findings())
        .extracting(Finding::rule, Finding::severity)
        .containsExactly(tuple(Rule.BUS_TIMING, Severity.WARNING));
  }

  @Test
  void inverts() {
    driver.display(Pictures.toImage(RAMPS, driver.getNativeImageType()));
    driver.invertDisplay(true);

    assertShows(display, Pictures.inverse(RAMPS));
  }

  @Test
  void setsOnePixel() {
    driver.setPixel(70, 9, ColourSsdOled.MAX_RED, (byte) 32, (byte) 0, true);

    assertShows(display, Pictures.paint(96, 64, (x, y) -> x == 70 && y == 9 ? 0xFF8200 : 0));
  }

  /** A fault of the driver: it sends red's contrast to colour A, where its own pixels put blue. */
  @Test
  void theContrastMeantForRedDimsBlue() {
    driver.setPixel(0, 0, ColourSsdOled.MAX_RED, (byte) 0, (byte) 0, true);
    driver.setPixel(1, 0, (byte) 0, (byte) 0, ColourSsdOled.MAX_BLUE, true);
    driver.setContrast((byte) 0, (byte) 0xFF, (byte) 0xFF);
    display.settle();

    assertThat(display.glass().light(0, 0)).as("the red pixel").isPositive();
    assertThat(display.glass().light(1, 0)).as("the blue pixel").isZero();
  }

  /** 5, 6 and 5 bits as 8 each, with the top bits repeated below. */
  private static int widened(int red, int green, int blue) {
    return (red << 3 | red >> 2) << 16 | (green << 2 | green >> 4) << 8 | blue << 3 | blue >> 2;
  }
}
