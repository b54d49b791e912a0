package dev.oledemu.diagnosis.rules.motion;

import static dev.oledemu.diagnosis.rules.Logs.MONO;
import static dev.oledemu.diagnosis.rules.Logs.NARROW;
import static dev.oledemu.diagnosis.rules.Verdict.assertSilent;

import dev.oledemu.diagnosis.rules.Verdict;
import dev.oledemu.model.Rule;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The finer cases of the rules about scrolling. */
class ScrollRulesTest {
  @Test
  void theScrollAreaKeepsItsRowsFromResetOnAShortPanel() throws IOException {
    Verdict.of(Rule.SCROLL_AREA, NARROW + "cmd 29 00 00 00 03 01 2F;")
        .says("note", "64 rows from reset", "A3 00 20");
    assertSilent(Rule.SCROLL_AREA, NARROW + "cmd 26 00 00 00 03 00 FF 2F;");
  }

  @Test
  void aScrollCommandWithNoParametersAfterItsStartGetsThem() throws IOException {
    Verdict.of(Rule.SCROLL_WITHOUT_SETUP, "cmd 2F 26;")
        .says("lacks 6 of its 6 parameters")
        .mendsTo("cmd 26 00 00 00 07 00 7F 2F;");
  }

  @Test
  void readingIsForbiddenWhileScrollingToo() throws IOException {
    Verdict.of(
            Rule.WRITE_DURING_SCROLL,
            "bus 8080;" + MONO + "cmd 26 00 00 00 07 00 FF 2F;read data xx;")
        .says("RAM is read");
  }

  @Test
  void oneStopServesAllTheWritesOfAScroll() throws IOException {
    String scroll = MONO + "cmd 26 00 04 00 07 00 FF 2F B0;";
    Verdict.of(Rule.WRITE_DURING_SCROLL, scroll + "data 01;cmd B1;data 02;")
        .says("warning")
        .mendsTo(scroll + "cmd 2E;data 01;cmd B1;data 02;");
  }
}
