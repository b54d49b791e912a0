package dev.oledemu.drivers;

import static dev.oledemu.drivers.Pictures.assertShows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.diozero.api.RuntimeIOException;
import com.diozero.devices.oled.MonochromeSsdOled.Height;
import com.diozero.devices.oled.SSD1306;
import com.diozero.devices.oled.SsdOledCommunicationChannel.I2cCommunicationChannel;
import dev.oledemu.Display;
import dev.oledemu.Frame;
import dev.oledemu.Panel;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiozeroSsd1306Test {
  private static final Frame PICTURE = Pictures.noise(128, 64);

  private final Display display = Display.of("ssd1306-128x64", Bus.I2C);

  @ParameterizedTest
  @CsvSource({"ssd1306-128x64, TALL", "ssd1306-128x32, SHORT", "ssd1315-128x64, TALL"})
  void showsTheImage(String panel, Height height) {
    Display module = Display.of(panel, Bus.I2C);
    Frame picture = Pictures.noise(128, height.lines);

    draw(open(module, height), picture);

    assertShows(module, picture);
    assertThat(module.findings()).isEmpty();
  }

  @Test
  void invertsAndSwitchesOff() {
    SSD1306 driver = open(display, Height.TALL);
    draw(driver, PICTURE);

    driver.invertDisplay(true);
    assertShows(display, Pictures.inverse(PICTURE));

    driver.close();
    assertThat(display.frame().litCount()).isZero();
  }

  @Test
  void theWrongHeightLightsEveryOtherRow() {
    Frame picture = Pictures.noise(128, 32);

    draw(open(display, Height.SHORT), picture);

    // Sequential pins drive COM0 to COM31, which this glass has on its odd rows.
    assertShows(display, Pictures.paint(128, 64, (x, y) -> y % 2 == 1 ? picture.rgb(x, y / 2) : 0));
    assertThat(display.findings()).extracting(Finding::rule).contains(Rule.COM_MISMATCH);
  }

  @Test
  void theWrongAddressIsNotAcknowledged() {
    Display other =
        Display.builder(Panel.named("ssd1306-128x64")).bus(Bus.I2C).address(0x3D).build();

    assertThatThrownBy(() -> open(other, Height.TALL)).isInstanceOf(RuntimeIOException.class);
    assertThat(other.findings()).extracting(Finding::rule).contains(Rule.WRONG_ADDRESS);
  }

  private static SSD1306 open(Display display, Height height) {
    return new SSD1306(new I2cCommunicationChannel(DiozeroI2c.device(display, 0x3C)), height);
  }

  private static void draw(SSD1306 driver, Frame picture) {
    driver.display(Pictures.toImage(picture, driver.getNativeImageType()));
  }
}
