package dev.oledemu.diagnosis.rules.command;

import static dev.oledemu.hardware.spec.Register.DRAW_COLUMN;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.diagnosis.intent.Site;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.chip.Instruction;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import dev.oledemu.text.Units;

/** Traffic comes while the drawing engine may still be at work. */
public final class GacBusy extends Check implements Check.OnCommand, Check.OnData {
  /** Assumed from the shortest delay that drivers use: 0.4 ms for the whole screen. */
  private static final long NS_PER_PIXEL = 65;

  /** The shortest wait that was found enough on a real panel (reported). */
  private static final long KNOWN_TO_WORK_NS = 10_000;

  private long nextWord;
  private long startNs;
  private long busyNs;
  private int opcode;

  public GacBusy(Bench bench) {
    super(bench);
  }

  @Override
  public boolean hears(Command command) {
    return bench.chip.spec().has(DRAW_COLUMN);
  }

  @Override
  public void executed(Instruction instruction) {
    if (busyNs > 0) {
      judge(bench.history.siteOf(nextWord, 1), bench.findings);
    }
    busyNs = 0;
    if (instruction.command().carries(DRAW_COLUMN)) {
      nextWord = bench.words();
      startNs = bench.chip.nowNs();
      busyNs = NS_PER_PIXEL * bench.chip.engine().pixelsTouched();
      opcode = instruction.byteAt(0);
    }
  }

  @Override
  public void dataBegins(DataRun run) {
    if (busyNs > 0 && run.firstWord() == nextWord) {
      judge(new Site(run.startNs(), run.place(), Span.words(nextWord, 1)), bench.findings);
    }
    busyNs = 0;
  }

  @Override
  public void resetting() {
    busyNs = 0;
  }

  private void judge(Site next, Findings findings) {
    long waitedNs = next.timeNs() - startNs;
    if (waitedNs >= busyNs) {
      return;
    }
    boolean waited = waitedNs >= KNOWN_TO_WORK_NS || busyNs <= KNOWN_TO_WORK_NS;
    Suspicion suspicion =
        new Suspicion(
                Rule.GAC_BUSY,
                waited ? Severity.NOTE : Severity.WARNING,
                next,
                (waited ? "Traffic comes " : "There is no pause: traffic comes ")
                    + Units.time(waitedNs)
                    + " after drawing command "
                    + Text.hex(opcode)
                    + "h, which is assumed to take "
                    + Units.time(busyNs)
                    + ".",
                waited
                    ? "Probably none: waits as short as 10 us are reported to work."
                    : "On a real chip the shape can be left half drawn, or the next command lost.")
            .size(busyNs - waitedNs)
            .harmlessAsNote()
            .advice("If shapes are spoilt, wait " + Units.time(busyNs) + " after it.");
    findings.add(
        waited
            ? suspicion
            : suspicion.fix(
                "1 ms after the command is enough for any shape.",
                new Change(nextWord, new Operation.Pause(busyNs))));
  }
}
