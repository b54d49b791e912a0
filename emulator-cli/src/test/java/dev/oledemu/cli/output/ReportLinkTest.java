package dev.oledemu.cli.output;

import static dev.oledemu.cli.output.Replayed.TWO_PIXELS;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Links to a moment. */
final class ReportLinkTest extends ReportInBrowser {

  private static final String TRAFFIC =
      TWO_PIXELS + "at 305ms\ncmd +0ns 01\ndata +0ns 06\ncmd +0ns E3\n";

  @Test
  void aLinkWorksOnLoadAndWhenItChanges() {
    browser.open(write(TRAFFIC, "--to=800ms"), "#t=0.25s&pixel=1,1&from=200ms&to=400ms");
    assertThat(browser.text("#time")).isEqualTo("250.000 ms");
    assertThat(browser.text("#pixel-answer")).contains("Pixel 1, 1", "byte 02");
    assertThat(browser.text("#stretch")).isEqualTo("200.000 ms to 400.000 ms");
    follow("#t=500ms&ram=1,2");
    assertThat(browser.text("#time")).isEqualTo("500.000 ms");
    assertThat(browser.text("#ram-answer")).contains("column 1, page 0, bit 2", "byte 06");
    assertThat(browser.text("#pixel-answer")).startsWith("Click a pixel");
    assertThat(browser.text("#stretch")).isEqualTo("0.000 ms to 800.000 ms");
  }

  @Test
  void theAddressBringsBackWhatWasOnThePage() {
    Path report = write(TRAFFIC, "--to=800ms");
    browser.open(report);
    clickPixel(1, 1);
    browser.click("#pixel-origin");
    String fragment = "#t=305ms&command=8&pixel=1,1&asked=800ms";
    browser.await("location.hash === '" + fragment + "'");
    browser.open(report, fragment);
    assertThat(browser.text("#pixel-answer")).contains("at 800.000 ms", "byte 06 at line 7");
    assertThat(browser.text(SELECTED_ROW)).contains("line 7");
  }

  @Test
  void theButtonCopiesTheLink() {
    open(TRAFFIC, "--to=800ms");
    browser.evaluate(
        "void (navigator.clipboard.writeText = async (text) => { window.copied = text; })");
    browser.click("#link");
    assertThat(browser.evaluate("window.copied").getAsString()).endsWith("report.html#t=800ms");
    assertThat(browser.text("#link")).isEqualTo("Copied");
  }

  @Test
  void whatALinkGetsWrongIsLeftOut() {
    open(TRAFFIC, "--to=800ms");
    for (String fragment :
        List.of("#t=<b>&pixel=128,0&command=99", "#t=9s&ram=0,64&asked=%&from=5s")) {
      follow(fragment);
      assertThat(browser.text("#time")).isEqualTo("800.000 ms");
      assertThat(texts(".caption [aria-live]")).allMatch(answer -> answer.startsWith("Click"));
    }
  }

  private void follow(String fragment) {
    browser.evaluate(
        "new Promise(done => { onhashchange = () => done(); location.hash = arguments[0]; })",
        fragment);
  }
}
