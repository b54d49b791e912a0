package dev.oledemu.diagnosis.rules.command;

import static dev.oledemu.hardware.spec.Register.COMMAND_LOCK;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Remedies;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.diagnosis.intent.Sent;
import dev.oledemu.diagnosis.intent.Site;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.chip.Instruction;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import java.util.List;

/** Traffic is ignored because of the command lock. */
public final class CommandLocked extends Check implements Check.OnData, Check.OnIgnoredCommand {
  private long unlockedAt = -1;

  public CommandLocked(Bench bench) {
    super(bench);
  }

  @Override
  public void dataBegins(DataRun run) {
    if (bench.chip.port().locked()) {
      report(
          1,
          Severity.ERROR,
          new Site(run.startNs(), run.place(), Span.words(run.firstWord(), 1)),
          "Data",
          "The picture does not change.");
    }
  }

  @Override
  public void refused(Instruction instruction) {
    Sent sent = bench.history.latest();
    report(0, Severity.WARNING, sent.site(), "Command " + sent.title(), "It has no effect.");
  }

  private void report(int subject, Severity severity, Site site, String what, String symptom) {
    List<Integer> unlock = bench.usualBytes(COMMAND_LOCK);
    boolean first = unlockedAt <= bench.settings.changedAt(COMMAND_LOCK);
    unlockedAt = first ? site.span().first() : unlockedAt;
    bench.findings.add(
        new Suspicion(
                Rule.COMMAND_LOCKED,
                severity,
                site,
                what + " arrives while the command lock is on, and is ignored.",
                symptom)
            .about(subject)
            .with(Suspicion.Trait.HIDES_OTHERS)
            .fix("That lifts the lock.", Remedies.insert(unlockedAt, unlock)));
  }
}
