package dev.oledemu.diagnosis.rules.motion;

import static dev.oledemu.hardware.spec.Register.SCROLL_INTERVAL;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Remedies;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Sent;
import dev.oledemu.hardware.chip.Instruction;
import dev.oledemu.hardware.spec.Action;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.model.Change;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** 2Fh "should only be issued after the scroll setup parameters have been defined" (datasheets). */
public final class ScrollWithoutSetup extends Check implements Check.OnCommand {
  private boolean setUp;
  private @Nullable Sent early;
  private @Nullable Sent late;

  public ScrollWithoutSetup(Bench bench) {
    super(bench);
    setUp = bench.startedRunning;
  }

  @Override
  public boolean hears(Command command) {
    return command.carries(SCROLL_INTERVAL) || command.action() == Action.START_SCROLL;
  }

  @Override
  public void executed(Instruction instruction) {
    if (instruction.command().carries(SCROLL_INTERVAL)) {
      late = !setUp && early != null && late == null ? bench.history.latest() : late;
      setUp = true;
    } else if (!setUp && early == null) {
      early = bench.history.latest();
    }
  }

  @Override
  public void resetting() {
    setUp = false;
  }

  @Override
  public void conclude(Findings verdict) {
    if (early == null) {
      return;
    }
    Instruction pending = bench.chip.instruction();
    Sent setup =
        late != null
            ? late
            : pending.missing() > 0 && pending.command().carries(SCROLL_INTERVAL)
                ? bench.history.latest()
                : null;
    List<Change> changes = new ArrayList<>(List.of(early.replacedBy(List.of())));
    String cause = "2F starts scrolling before any scroll is set up.";
    if (setup != null) {
      cause +=
          " "
              + setup.title()
              + " comes only after it"
              + (setup.isComplete()
                  ? "."
                  : ", and lacks "
                      + pending.missing()
                      + " of its "
                      + Text.count(pending.command().parameters().size(), "parameter")
                      + ".");
      changes.addAll(
          setup.isComplete()
              ? List.of()
              : List.of(bench.remedies.complete(setup, setup.bytes().size())));
      changes.add(Remedies.insert(setup.endWord(), early.bytes()));
    }
    verdict.add(
        new Suspicion(
                Rule.SCROLL_WITHOUT_SETUP,
                Severity.WARNING,
                early.site(),
                cause,
                "The picture does not scroll as meant.")
            .fix("A scroll needs its set-up with all its parameters, and then 2F.", changes));
  }
}
