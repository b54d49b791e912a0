package dev.oledemu.diagnosis.rules.command;

import static dev.oledemu.diagnosis.rules.Logs.FRAME;
import static dev.oledemu.diagnosis.rules.Logs.WINDOW;
import static dev.oledemu.diagnosis.rules.Verdict.assertRight;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Art;
import dev.oledemu.Diagnosis;
import dev.oledemu.Script;
import dev.oledemu.diagnosis.rules.Verdict;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Rule;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class UnknownCommandTest {
  @Test
  void aParameterThatMovesThePointerIsMendedByAPort() throws IOException {
    Diagnosis diagnosis =
        new Script("panel ssd1309-128x64;cmd AE 20 00 A1 C8 8D 14 AF;" + FRAME).diagnose();
    assertThat(diagnosis.mended()).extracting(Finding::rule).containsExactly(Rule.OTHER_CHIP);
    assertThat(diagnosis.after()).isEqualTo(Art.picture());
  }

  @Test
  void oneThatNoChipHasIsNotHarmlessInTheSetUp() throws IOException {
    assertThat(
            new Script("cmd AE F1 8D 14 20 00 A1 C8 AF;" + FRAME + "cmd F2").diagnose().findings())
        .filteredOn(each -> each.rule() == Rule.UNKNOWN_COMMAND)
        .extracting(Finding::harmless)
        .containsExactly(false, true);
  }

  /** On the SSD1322, 00h enables the grey table. */
  @Test
  void onlyChipsOnWhichItMeansTheSameAreNamed() throws IOException {
    Verdict.of(Rule.UNKNOWN_COMMAND, "panel ssd1331-96x64;start running;cmd 00;")
        .says("SH1106, SH1107 it is Set Lower Column");
  }

  @Test
  void oneThatEveryFrameRepeatsIsCounted() throws IOException {
    Verdict.of(
            Rule.UNKNOWN_COMMAND,
            "panel ssd1309-128x64;start running;" + ("cmd 8D;" + WINDOW + FRAME).repeat(3))
        .counts(3)
        .says("note");
  }

  @Test
  void aParameterThatMovesThePointerToTheGlassDoesNoHarm() throws IOException {
    assertRight("panel ssd1309-128x64;cmd AE 20 00 A1 C8 8D 10 AF;" + FRAME);
  }
}
