package dev.oledemu.diagnosis.rules.command;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.mend.SetUpChanges;
import dev.oledemu.diagnosis.observe.Sent;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.model.Change;
import dev.oledemu.text.Text;
import java.util.List;

/**
 * A byte among the commands belongs to none of them. Nearly any byte is some command, so this is
 * reported only where leaving it out mends something else.
 */
public record StrayByte(TrafficSoFar traffic, SetUpChanges setUp) implements Check {
  /** Each hunch costs a replay, so only the likeliest few are offered. */
  private static final int MOST_IN_A_RUN = 6;

  @Override
  public void guess(Mistakes hunches) {
    for (List<Sent> commands : Rereading.outerCommands(traffic)) {
      new Rereading(setUp, commands)
          .withByteLeftOut().stream()
              .limit(MOST_IN_A_RUN)
              .forEach(reading -> hunches.add(mistake(reading.sent(), reading.change())));
    }
  }

  private Mistake mistake(Sent sent, Change change) {
    String value = Text.hex(sent.bytes().get((int) (change.at() - sent.word())));
    String effect = change.at() == sent.word() ? "runs it as" : "takes it for a parameter of";
    String cause =
        "%s seems not to belong among these commands, and the chip %s %s."
            .formatted(value, effect, sent.title());
    return Mistake.note(traffic.history().siteOf(change.at(), 1), cause, "")
        .about("at word " + change.at())
        .fix("", change);
  }
}
