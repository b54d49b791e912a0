package dev.oledemu.cli.output;

import static dev.oledemu.cli.output.Browser.TAB;
import static dev.oledemu.cli.output.Replayed.FOSC;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What the report's tests share, which includes one browser, as it is slow to start. */
abstract class ReportInBrowser {
  static final String SELECTED_ROW = ".row[aria-selected=true]";

  Browser browser;
  @TempDir Path folder;

  @RegisterExtension final BeforeEachCallback sharesTheBrowser = this::attachBrowser;

  /** The root's store closes it after the last test. */
  private void attachBrowser(ExtensionContext context) throws IOException {
    ExtensionContext.Store store = context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
    if (store.get(Browser.class) == null) {
      store.put(Browser.class, new Browser());
    }
    browser = store.get(Browser.class, Browser.class);
  }

  @AfterEach
  void theBrowserHasNoComplaints() {
    assertThat(browser.complaints().getAsJsonArray()).isEmpty();
  }

  Path write(String log, String... options) {
    Path report = folder.resolve("report.html");
    Replayed.log(log, Stream.concat(Stream.of(FOSC, "-o", report), Stream.of(options)).toArray())
        .fine();
    return report;
  }

  void open(String log, String... options) {
    browser.open(write(log, options));
  }

  List<String> texts(String selector) {
    String all = "[...document.querySelectorAll(arguments[0])].map(each => each.textContent)";
    return browser.evaluate(all, selector).getAsJsonArray().asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  /** Only the findings come before it. */
  void tabToThePanel() {
    texts("#findings button").forEach(finding -> browser.press(TAB));
    browser.press(TAB);
    assertThat(browser.evaluate("document.activeElement.id").getAsString()).isEqualTo("panel");
  }

  int scale(String canvas) {
    return browser.evaluate("arguments[0].height / 64", browser.find(canvas)).getAsInt();
  }

  void clickPixel(int x, int y) {
    clickPoint("#panel", x, y);
  }

  /** On a picture of 128 by 64. */
  void clickPoint(String canvas, int x, int y) {
    int scale = scale(canvas);
    browser.click(canvas, (x - 64) * scale + scale / 2, (y - 32) * scale + scale / 2);
  }
}
