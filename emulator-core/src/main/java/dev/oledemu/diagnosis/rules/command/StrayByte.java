package dev.oledemu.diagnosis.rules.command;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Sent;
import dev.oledemu.model.Change;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.List;

/**
 * A byte among the commands belongs to none of them. Nearly any byte is some command, so this is
 * reported only where leaving it out mends something else.
 */
public final class StrayByte extends Check {
  private static final int MOST_IN_A_RUN = 6;

  public StrayByte(Bench bench) {
    super(bench);
  }

  @Override
  public void guess(Findings hunches) {
    for (List<Sent> commands : Rereading.outerCommands(bench)) {
      new Rereading(bench, commands)
          .withByteLeftOut().stream()
              .limit(MOST_IN_A_RUN)
              .forEach(mend -> hunches.add(explain(mend.sent(), mend.change())));
    }
  }

  private Suspicion explain(Sent sent, Change change) {
    String value = Text.hex(sent.bytes().get((int) (change.at() - sent.word())));
    String effect =
        change.at() == sent.word()
            ? "runs it as " + sent.title()
            : "takes it for a parameter of " + sent.title();
    return new Suspicion(
            Rule.STRAY_BYTE,
            Severity.NOTE,
            bench.history.siteOf(change.at(), 1),
            value + " seems not to belong among these commands, and the chip " + effect + ".",
            "")
        .about((int) change.at())
        .fix("", change);
  }
}
