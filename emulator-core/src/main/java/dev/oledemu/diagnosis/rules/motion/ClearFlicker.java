package dev.oledemu.diagnosis.rules.motion;

import static dev.oledemu.hardware.spec.Register.DRAW_COLUMN;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.diagnosis.intent.Site;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.hardware.chip.Instruction;
import dev.oledemu.hardware.spec.Action;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Units;

/**
 * A loop clears the whole glass and draws at once. Blinking is told from it by the pause after the
 * clear, and a slide show by the pause before.
 */
public final class ClearFlicker extends Check implements Check.OnUpdate, Check.OnCommand {
  private static final long AT_ONCE_NS = 20_000_000;
  private static final long LONGEST_LOOP_NS = 1_100_000_000;
  private static final int FEWEST_LOOPS = 3;

  private long clearedCells;
  private boolean erased;
  private long clearFrom;
  private long clearTo;
  private long clearEndNs;
  private long startNs;
  private long place;
  private long lastRedrawNs = -LONGEST_LOOP_NS;

  public ClearFlicker(Bench bench) {
    super(bench);
  }

  @Override
  public void judge(Update update, Findings findings) {
    if (!update.isBlank()) {
      judgeRedraw(update.startNs(), findings);
    }
  }

  @Override
  public void remember(Update update) {
    if (update.isBlank()) {
      cleared(
          update.addressedFrom(),
          update.endWord(),
          update.cells(),
          update.startNs(),
          update.startPlace());
      erased |= update.changesRam();
      clearEndNs = update.endNs();
    } else {
      drawn(update.startNs());
    }
  }

  @Override
  public boolean hears(Command command) {
    return command.carries(DRAW_COLUMN);
  }

  @Override
  public void executed(Instruction instruction) {
    long nowNs = bench.chip.nowNs();
    if (instruction.command().action() == Action.CLEAR_WINDOW) {
      cleared(
          bench.words() - instruction.command().length(),
          bench.words(),
          bench.chip.engine().pixelsTouched(),
          nowNs,
          bench.bus.currentPlace());
      erased |= lastRedrawNs >= 0 || bench.habits().drewSomething();
      clearEndNs = nowNs;
    } else {
      judgeRedraw(nowNs, bench.findings);
      drawn(nowNs);
    }
  }

  private void cleared(long from, long to, long cells, long timeNs, long where) {
    if (clearedCells == 0) {
      clearFrom = from;
      startNs = timeNs;
      place = where;
    }
    clearTo = to;
    clearedCells += cells;
  }

  private void drawn(long timeNs) {
    lastRedrawNs = isClear() ? timeNs : lastRedrawNs;
    clearedCells = 0;
    erased = false;
  }

  /** Twice the glass or more is a run of blank frames. */
  private boolean isClear() {
    long ram = (long) bench.geometry().columns() * bench.geometry().pages();
    return clearedCells == bench.glassCells()
        || clearedCells == ram
        || clearedCells == (long) bench.geometry().columns() * bench.glassPages();
  }

  private void judgeRedraw(long timeNs, Findings findings) {
    if (erased
        && isClear()
        && bench.isOn()
        && timeNs - clearEndNs < AT_ONCE_NS
        && startNs - lastRedrawNs < LONGEST_LOOP_NS) {
      findings.add(
          new Suspicion(
                  Rule.CLEAR_FLICKER,
                  Severity.WARNING,
                  new Site(startNs, place, Span.words(clearFrom, clearTo - clearFrom)),
                  "The whole glass is cleared before each redraw, every "
                      + Units.time(timeNs - lastRedrawNs)
                      + ".",
                  "The picture flickers, as it is dark for a part of each loop.")
              .atLeast(FEWEST_LOOPS)
              .with(Suspicion.Trait.KEEPS_PICTURE)
              .fix(
                  "Draw over the old picture without clearing, with blanks where it has to go.",
                  new Change(clearFrom, new Operation.Drop(clearTo - clearFrom))));
    }
  }
}
