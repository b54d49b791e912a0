package dev.oledemu.cli.output;

import static dev.oledemu.cli.output.Browser.DOWN;
import static dev.oledemu.cli.output.Browser.ENTER;
import static dev.oledemu.cli.output.Browser.TAB;
import static dev.oledemu.cli.output.Browser.UP;
import static dev.oledemu.cli.output.Replayed.TWO_PIXELS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Searching and filtering the commands. */
final class ReportSearchTest extends ReportInBrowser {

  /** Ten entries: A1, C8, 8D 14, 81 FF, AF, data, 81 20, DA 12, data and E3. */
  private static final String TRAFFIC =
      TWO_PIXELS
          + "at 200ms\ncmd 81 20 DA 12\ndata"
          + " 00".repeat(30)
          + " DE AD 81\nat 300ms\ncmd E3\n";

  @Test
  void findsWordsBytesAndPlaces() {
    open(TRAFFIC);
    assertThat(bytesFound("CONTR")).containsExactly("81 FF", "81 20");
    assertThat(browser.text("#entry-count")).isEqualTo("2 of 10");
    assertThat(bytesFound("0x8d, 0x14")).containsExactly("8D 14");
    assertThat(bytesFound("a1 c8")).containsExactly("A1", "C8");
    assertThat(bytesFound("da")).containsExactly("DA 12");
    assertThat(bytesFound("de ad")).containsExactly("…DE AD 81");
    assertThat(bytesFound("line 4")).containsExactly("01 02");
    assertThat(bytesFound("<b>(.*")).isEmpty();
  }

  @Test
  void aKindNarrowsTheSearch() {
    open(TRAFFIC);
    assertThat(bytesFound("81")).containsExactly("81 FF", "81 20", "…81");
    browser.press(TAB, DOWN);
    assertThat(texts(".row :nth-child(3)")).containsExactly("81 FF", "81 20");
    browser.press(DOWN);
    assertThat(texts(".row :nth-child(3)")).containsExactly("…81");
  }

  @Test
  void theKeysGoFromMatchToMatch() {
    open(TRAFFIC, "--to=400ms");
    bytesFound("set contrast");
    assertThat(browser.text("#time")).as("typing moves nothing").isEqualTo("400.000 ms");
    browser.press(UP);
    assertThat(browser.text(SELECTED_ROW)).contains("81 20");
    assertThat(browser.text("#time")).isEqualTo("200.000 ms");
    browser.press(ENTER);
    assertThat(browser.text(SELECTED_ROW)).contains("81 FF");
    browser.pressShifted(ENTER);
    assertThat(browser.text(SELECTED_ROW)).contains("81 20");
  }

  /** Two million rows of 22 pixels are taller than any browser lets an element be. */
  @Test
  void everyRowOfTheLongestListingCanBeReached() {
    open(TWO_PIXELS);
    String rowsInSight =
        """
        (() => {
          const [box, list] = [byId('listing').cloneNode(), byId('rows').cloneNode()];
          box.append(list);
          byId('listing').replaceWith(box);
          const scroller = new RowScroller(box, list, (position) => element('div', position, 'row'));
          scroller.setCount(2000000);
          return [1999999, 1234567, 0].map((position) => {
            scroller.reveal(position);
            scroller.draw();
            const row = [...list.children].find((each) => each.textContent == position);
            const [inner, outer] = [row.getBoundingClientRect(), box.getBoundingClientRect()];
            return inner.top > outer.top - 1 && inner.bottom < outer.bottom + 1;
          }).join();
        })()
        """;
    assertThat(browser.evaluate(rowsInSight).getAsString()).isEqualTo("true,true,true");
  }

  private List<String> bytesFound(String query) {
    browser.evaluate("document.activeElement.blur()");
    browser.type("/" + query);
    return texts(".row :nth-child(3)");
  }
}
