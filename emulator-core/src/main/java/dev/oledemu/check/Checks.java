package dev.oledemu.check;

import dev.oledemu.bus.BusInterface;
import dev.oledemu.catalog.PanelSpec;
import dev.oledemu.catalog.UsualSetup;
import dev.oledemu.chip.ChipObserver;
import dev.oledemu.chip.Controller;
import dev.oledemu.model.Finding;
import java.util.List;

/** All the checks, attached to one display. */
public final class Checks {
  private final Bench bench;
  private final List<Check> checks;

  public Checks(Controller chip, BusInterface bus, PanelSpec panel, UsualSetup usual) {
    bench = new Bench(chip, bus, panel, usual);
    checks =
        List.of(
            new InterfaceCheck(bench),
            new CommandCheck(bench),
            new FramingCheck(bench),
            new PowerCheck(bench),
            new PictureCheck(bench),
            new OverrunCheck(bench),
            new ScrollCheck(bench),
            new BusyCheck(bench),
            new TearingCheck(bench));
    chip.watch(bench);
    for (Check check : checks) {
      chip.watch(check);
      bus.watch(check);
    }
    // Last, because the checks judge the old registers when a reset comes.
    chip.watch(
        new ChipObserver() {
          @Override
          public void resetting() {
            bench.forgetRegisters();
          }
        });
  }

  /** What has been found, and the verdict on the display as it now stands. */
  public List<Finding> findings() {
    Findings all = new Findings();
    all.addAll(bench.findings);
    for (Check check : checks) {
      check.conclude(all);
    }
    return all.toList();
  }
}
