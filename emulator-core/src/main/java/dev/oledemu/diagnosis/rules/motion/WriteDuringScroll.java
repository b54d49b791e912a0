package dev.oledemu.diagnosis.rules.motion;

import static dev.oledemu.hardware.spec.Register.DRAW_COLUMN;
import static dev.oledemu.hardware.spec.Register.SCROLL_ACTIVE;
import static dev.oledemu.hardware.spec.Register.SCROLL_COLUMNS;
import static dev.oledemu.hardware.spec.Register.SCROLL_INTERVAL;
import static dev.oledemu.hardware.spec.Register.SCROLL_PAGE_END;
import static dev.oledemu.hardware.spec.Register.SCROLL_PAGE_START;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Remedies;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.diagnosis.intent.Site;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.hardware.bus.BusObserver;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.chip.Instruction;
import dev.oledemu.hardware.spec.Action;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import java.util.Objects;

/** The datasheets forbid any access to RAM, and any new scroll set-up, while scrolling. */
public final class WriteDuringScroll extends Check
    implements Check.OnData, Check.OnCommand, BusObserver {
  /** Where the edit stops the scroll that is running, so that it does so only once. */
  private long stoppedAt = -1;

  public WriteDuringScroll(Bench bench) {
    super(bench);
  }

  @Override
  public void dataBegins(DataRun run) {
    if (scrolling()) {
      Update update = Objects.requireNonNull(bench.updates.back(0));
      int lastPage =
          update.mode() == AddressMode.PAGE || update.addressing().byCursor()
              ? run.page()
              : update.window().bottom();
      Site site = new Site(run.startNs(), run.place(), Span.words(run.firstWord(), 1));
      report(
          0,
          rotates(run.page(), lastPage) ? Severity.ERROR : Severity.WARNING,
          site,
          "RAM is written");
    }
  }

  @Override
  public void readMade(boolean data, boolean dummy, int value, int expected) {
    if (data && scrolling()) {
      report(1, Severity.WARNING, bench.now(), "RAM is read");
    }
  }

  @Override
  public boolean hears(Command command) {
    return command.carries(DRAW_COLUMN) || command.carries(SCROLL_INTERVAL);
  }

  @Override
  public void executed(Instruction instruction) {
    if (scrolling()) {
      boolean draws = instruction.command().carries(DRAW_COLUMN);
      report(
          draws ? 0 : 2,
          Severity.WARNING,
          bench.history.latest().site(),
          draws ? "RAM is drawn on" : "The scroll set-up is changed");
    }
  }

  private boolean scrolling() {
    return bench.registers().isSet(SCROLL_ACTIVE);
  }

  private boolean rotates(int firstPage, int lastPage) {
    Registers registers = bench.registers();
    return bench.isOn()
        && registers.isSet(SCROLL_COLUMNS)
        && lastPage >= registers.get(SCROLL_PAGE_START)
        && firstPage <= registers.get(SCROLL_PAGE_END);
  }

  private void report(int subject, Severity severity, Site site, String access) {
    boolean first = subject == 2 || stoppedAt <= bench.settings.changedAt(SCROLL_ACTIVE);
    stoppedAt = first ? site.span().first() : stoppedAt;
    bench.findings.add(
        new Suspicion(
                Rule.WRITE_DURING_SCROLL,
                severity,
                site,
                access + " while scrolling is active, which the datasheet forbids.",
                "Scrolling moves RAM meanwhile, so the picture is displaced or corrupted.")
            .about(subject)
            .fix(
                "Stop the scroll first; then send the whole picture or set-up, and 2F to go on.",
                Remedies.insert(stoppedAt, bench.remedies.commandTo(Action.STOP_SCROLL))));
  }
}
