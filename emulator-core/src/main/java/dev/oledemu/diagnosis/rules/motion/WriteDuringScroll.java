package dev.oledemu.diagnosis.rules.motion;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.diagnosis.intent.Updates;
import dev.oledemu.diagnosis.mend.Changes;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Sent;
import dev.oledemu.diagnosis.observe.Site;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Instruction;
import dev.oledemu.hardware.spec.Purpose;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.model.Severity;
import java.util.Objects;

/** The datasheets forbid any access to RAM, and any new scroll set-up, while scrolling. */
public final class WriteDuringScroll implements Check.OnData, Check.OnCommand, Check.OnBus {
  private final PanelState panel;
  private final TrafficSoFar traffic;
  private final Updates updates;

  /** Where the edit stops the scroll that is running, so that it does so only once. */
  private long stoppedAt = -1;

  public WriteDuringScroll(PanelState panel, TrafficSoFar traffic, Updates updates) {
    this.panel = panel;
    this.traffic = traffic;
    this.updates = updates;
  }

  @Override
  public void dataBegins(DataRun run, Mistakes found) {
    if (isScrolling()) {
      Update update = Objects.requireNonNull(updates.back(0));
      boolean rotates =
          rotates(run.page(), update.isByPage() ? run.page() : update.window().bottom());
      found.add(
          mistake(rotates ? Severity.ERROR : Severity.WARNING, Site.of(run, 1), "RAM is written"));
    }
  }

  @Override
  public void readMade(boolean data, int value, int expected, Mistakes found) {
    if (data && isScrolling()) {
      found.add(mistake(Severity.WARNING, traffic.now(), "RAM is read").about("read"));
    }
  }

  @Override
  public boolean hears(Command command) {
    return Purpose.of(command) == Purpose.DRAWING || command.carries(Register.SCROLL_INTERVAL);
  }

  @Override
  public void executed(Instruction instruction, Mistakes found) {
    if (isScrolling()) {
      Sent sent = traffic.history().latest();
      boolean draws = sent.purpose() == Purpose.DRAWING;
      // Each new set-up needs a stop of its own.
      stoppedAt = draws ? stoppedAt : -1;
      String access = draws ? "RAM is drawn on" : "The scroll set-up is changed";
      found.add(mistake(Severity.WARNING, sent.site(), access).about(draws ? "" : "set-up"));
    }
  }

  private boolean isScrolling() {
    return panel.registers().isSet(Register.SCROLL_ACTIVE);
  }

  /** Whether the scroll moves any of these pages sideways, which it does in RAM itself. */
  private boolean rotates(int firstPage, int lastPage) {
    Registers registers = panel.registers();
    return panel.isOn()
        && registers.isSet(Register.SCROLL_COLUMNS)
        && lastPage >= registers.get(Register.SCROLL_PAGE_START)
        && firstPage <= registers.get(Register.SCROLL_PAGE_END);
  }

  private Mistake mistake(Severity severity, Site site, String access) {
    stoppedAt =
        stoppedAt <= traffic.settings().changedAt(Register.SCROLL_ACTIVE)
            ? traffic.history().beforeWriteRam(site.span().first())
            : stoppedAt;
    String cause = access + " while scrolling is active, which the datasheet forbids.";
    String symptom = "Scrolling moves RAM meanwhile, so the picture is displaced or corrupted.";
    String advice =
        "Stop the scroll first; then send the whole picture or set-up, and %s to go on."
            .formatted(panel.command(Register.SCROLL_ACTIVE, 1));
    return new Mistake(severity, site, cause, symptom)
        .fix(advice, Changes.insert(stoppedAt, panel.spec().encode(Register.SCROLL_ACTIVE, 0)));
  }
}
