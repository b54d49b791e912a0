package dev.oledemu.cli.output;

import static dev.oledemu.cli.output.Browser.HOME;
import static dev.oledemu.cli.output.Browser.LEFT;
import static dev.oledemu.cli.output.Replayed.TWO_PIXELS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import org.junit.jupiter.api.Test;

/** The timeline's zoom and its markers. */
final class ReportTimelineTest extends ReportInBrowser {

  private static final String WHOLE = "0.000 ms to 800.000 ms";

  @Test
  void keysAndButtonsZoomAboutThePlayhead() {
    open(TWO_PIXELS, "--to=800ms");
    browser.press("+", "+");
    assertThat(stretch()).isEqualTo("600.000 ms to 800.000 ms");
    browser.pressShifted(LEFT);
    assertThat(stretch()).isEqualTo("550.000 ms to 750.000 ms");
    browser.press(HOME);
    assertThat(stretch()).as("it follows the playhead").isEqualTo("0.000 ms to 200.000 ms");
    browser.press("-");
    assertThat(stretch()).isEqualTo("0.000 ms to 400.000 ms");
    browser.press("0");
    assertThat(stretch()).isEqualTo(WHOLE);
    browser.click("#zoom-in");
    browser.click("#zoom-in");
    browser.click("#zoom-out");
    assertThat(stretch()).isEqualTo("0.000 ms to 400.000 ms");
    browser.click("#zoom-whole");
    assertThat(stretch()).isEqualTo(WHOLE);
  }

  @Test
  void theMouseZoomsSeeksAndPans() {
    open(TWO_PIXELS, "--to=800ms");
    browser.wheel("#timeline", 0, -400);
    browser.await("!document.getElementById('pan').disabled");
    assertStretch(300, 500);
    int width = browser.evaluate("document.getElementById('timeline').clientWidth").getAsInt();
    browser.drag("#timeline", 0, width / 4);
    assertThat(milliseconds("#time", 0)).isCloseTo(450, offset(1.0));
    browser.wheel("#timeline", width / 2, 0);
    browser.await("document.getElementById('pan').value > 350e6");
    assertStretch(400, 600);
    browser.drag("#pan", width / 8, -width / 2 + 1);
    assertStretch(0, 200);
  }

  @Test
  void twoFingersZoomAndDoNotSeek() {
    open(TWO_PIXELS, "--to=800ms");
    browser.pinch("#timeline", 50, 200);
    assertStretch(300, 500);
    assertThat(browser.text("#time")).isEqualTo("800.000 ms");
  }

  @Test
  void aNoteDoesNotCoverAnErrorOfTheSameMoment() {
    open(TWO_PIXELS + "at 200ms\ncmd +0ns 8D 10 FF\n", "--to=800ms");
    assertThat(texts("#findings button.error")).hasSize(1);
    assertThat(texts("#findings button.note")).hasSize(1);
    // A marker is a triangle of 12 by 8 pixels, whose edges are blended.
    assertThat(pixelsColoured("error")).isBetween(30, 48);
    assertThat(pixelsColoured("note")).isBetween(30, 48);
  }

  private String stretch() {
    return browser.text("#stretch");
  }

  /** A pointer is only exact to a pixel, which is under 1 ms. */
  private void assertStretch(double fromMs, double toMs) {
    assertThat(milliseconds("#stretch", 0)).isCloseTo(fromMs, offset(1.0));
    assertThat(milliseconds("#stretch", 3)).isCloseTo(toMs, offset(1.0));
  }

  private double milliseconds(String selector, int word) {
    return Double.parseDouble(browser.text(selector).split(" ", -1)[word]);
  }

  /** In the upper half, away from the axis. */
  private int pixelsColoured(String severity) {
    String count =
        """
        (() => {
          const canvas = document.getElementById('activity');
          const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height / 2);
          const rgb = parseInt(getComputedStyle(canvas).getPropertyValue('--' + arguments[0]).slice(1), 16);
          const pixels = new DataView(data.buffer);
          return data.filter((_, i) => i % 4 === 0 && pixels.getUint32(i) === rgb * 256 + 255).length;
        })()
        """;
    return browser.evaluate(count, severity).getAsInt();
  }
}
