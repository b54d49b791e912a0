package dev.oledemu.diagnosis.search;

import static dev.oledemu.diagnosis.rules.Logs.COLOUR;
import static dev.oledemu.diagnosis.rules.Logs.FRAME;
import static dev.oledemu.diagnosis.rules.Logs.MONO;
import static dev.oledemu.diagnosis.rules.Logs.PAGE_MODE;
import static dev.oledemu.diagnosis.rules.Logs.WINDOW;
import static dev.oledemu.diagnosis.rules.Logs.art;
import static dev.oledemu.diagnosis.rules.Logs.block;
import static dev.oledemu.diagnosis.rules.Logs.cursor;
import static dev.oledemu.diagnosis.rules.Logs.each;
import static dev.oledemu.diagnosis.rules.Logs.fill;
import static dev.oledemu.diagnosis.rules.Logs.pages;
import static dev.oledemu.diagnosis.rules.Logs.ramp;
import static dev.oledemu.diagnosis.rules.Logs.text;
import static dev.oledemu.diagnosis.rules.Logs.window;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Diagnosis;
import dev.oledemu.Frame;
import dev.oledemu.Script;
import dev.oledemu.model.Finding;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** One slip for each kind of edit that the search for an expected picture tries. */
class SearchTest {
  private static void assertMended(String right, String wrong, String fix) throws IOException {
    Frame meant = new Script(right).picture();
    Script script = new Script(wrong);
    Diagnosis diagnosis = Diagnosis.on(script.hardware()).expecting(meant).of(script);
    assertThat(diagnosis.before()).isNotEqualTo(meant);
    assertThat(diagnosis.after()).isEqualTo(meant);
    assertThat(diagnosis.mended())
        .singleElement()
        .extracting(Finding::fix)
        .asString()
        .contains(fix);
  }

  @Test
  void bytesThatAPageLosesMayHaveBeenSentWithTheFrameBefore() throws IOException {
    String before =
        PAGE_MODE
            + pages(0, 8)
            + WINDOW
            + each(0, 8, page -> cursor(page, 0) + fill(128, 0))
            + "wait 1s;";
    String cut = pages(0, 3) + cursor(3, 0) + art(384, 100) + pages(4, 8);
    assertMended(before + pages(0, 8), before + cut, "28 earlier bytes again");
  }

  @Test
  void flatColoursShowTheirByteOrderOnlyAgainstThePicture() throws IOException {
    String head = COLOUR + block(0, 7, 0, 7) + "data";
    assertMended(head + " 84 10".repeat(64), head + " 10 84".repeat(64), "Swap the two bytes");
  }

  @Test
  void aParameterCanHaveAnyOtherValue() throws IOException {
    assertMended(
        MONO + FRAME + "cmd D3 05;", MONO + FRAME + "cmd D3 09;", "Replace D3 09 with D3 05");
  }

  @Test
  void aLineMayLackAParameterInItsMiddle() throws IOException {
    String next = " 3E 3F 3E;wait 1ms;cmd 21 00 30 5F 30 3E 00 00;";
    assertMended(
        COLOUR + "cmd 21 05 07 40 20" + next, COLOUR + "cmd 21 05 40 20" + next, "Insert 07");
  }

  @Test
  void orItsLastSoThatEveryLineAfterItIsWrong() throws IOException {
    String lines =
        each(0, 12, i -> "wait 1ms;cmd 21 04 %1$02X 1C %1$02X 00 27 3E;".formatted(40 + i));
    assertMended(
        COLOUR + "cmd 21 0F 19 0F 1D 00 00 0C;" + lines,
        COLOUR + "cmd 21 0F 19 0F 1D 00 00;" + lines,
        "Insert 0C");
  }

  @Test
  void aPictureThatIsDrawnTooFarRightIsMovedBack() throws IOException {
    String icon = ramp(32);
    assertMended(
        MONO + window(16, 31, 2, 3) + icon,
        MONO + window(19, 34, 2, 3) + icon,
        "21 13 22 with 21 10 1F");
  }

  @Test
  void aPageCommandThatWasLeftOutIsPutIn() throws IOException {
    String text = text(3, 6);
    assertMended(
        PAGE_MODE + cursor(1, 0) + text + cursor(5, 32) + text,
        PAGE_MODE + cursor(1, 0) + text + "cmd 00 12;" + text,
        "Insert B5");
  }
}
