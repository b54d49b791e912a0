package dev.oledemu.diagnosis.rules.command;

import static dev.oledemu.diagnosis.rules.Logs.MONO;
import static dev.oledemu.diagnosis.rules.Verdict.assertSilent;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Script;
import dev.oledemu.diagnosis.rules.Verdict;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Rule;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class MissingParameterTest {
  @Test
  void aScrollThatIsOneParameterShortSwallowsItsStart() throws IOException {
    Verdict.of(Rule.MISSING_PARAMETER, MONO + "cmd 26 00 00 00 07 00 2F;")
        .says("takes the next command, 2Fh")
        .mendsTo(MONO + "cmd 26 00 00 00 07 00 7F 2F;");
  }

  @Test
  void aScrollMayEndAtThatColumn() throws IOException {
    assertSilent(Rule.MISSING_PARAMETER, MONO + "cmd 26 00 00 00 07 00 2F 2F;");
    assertSilent(Rule.MISSING_PARAMETER, MONO + "cmd 26 00 00 00 07 00 2E;");
  }

  @Test
  void aCommandThatTheTrafficEndsInIsIncomplete() throws IOException {
    assertThat(new Script(MONO + "cmd 21 00").diagnose().findings())
        .extracting(Finding::rule)
        .containsExactly(Rule.INCOMPLETE_COMMAND);
  }

  @Test
  void aSlipEarlyInALongSetUpIsStillFound() throws IOException {
    Verdict.of(Rule.MISSING_PARAMETER, MONO + "cmd D5 A8 3F" + " 81 7F".repeat(60) + ";")
        .says("D5 with D5 80");
  }
}
