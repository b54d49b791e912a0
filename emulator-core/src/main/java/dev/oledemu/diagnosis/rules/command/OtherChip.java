package dev.oledemu.diagnosis.rules.command;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Ending;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.check.Move;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.check.Trait;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.hardware.catalog.DriverProfile;
import dev.oledemu.hardware.catalog.Lookalikes;
import dev.oledemu.hardware.catalog.PanelSpec;
import dev.oledemu.hardware.catalog.Panels;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.model.Chip;
import java.util.Comparator;
import java.util.List;

/**
 * The driver was written for another module. That is no fault in itself, so it is a note until a
 * replay shows that the picture is wrong.
 */
public record OtherChip(PanelState panel, TrafficSoFar traffic) implements Check {
  /** A few stray bytes, or a set-up carried over from a related chip, bring fewer. */
  private static final int FOREIGN_IN_ANOTHER_FAMILY = 5;

  private static final String GARBAGE = "The panel stays dark, or shows garbage.";

  @Override
  public void review(List<Suspicion> others, Ending ending, Mistakes found) {
    DriverProfile profile = profile();
    DriverProfile.Fit own = profile.fit(panel.module());
    if (traffic.history().isEmpty() || !panel.isGlass() || own.misfit() == 0) {
      return;
    }
    List<PanelSpec> panels = Panels.commonestFirst(traffic.bus());
    panels.removeIf(each -> traffic.startedRunning() && !each.isSizeOf(panel.module()));
    panels.sort(Comparator.comparing(each -> !each.isSizeOf(panel.module())));
    DriverProfile.Fit best = panels.isEmpty() ? own : profile.best(panels);
    Chip chip = panel.spec().chip();
    boolean matters = others.stream().anyMatch(Suspicion::isSerious);
    boolean isClear = best.isClearlyBetterThan(own);
    if (matters && !isClear && profile.isSetUpWithForeign(chip, FOREIGN_IN_ANOTHER_FAMILY)) {
      String cause =
          "The driver is written for another kind of chip: " + profile.foreignClause(chip) + ".";
      found.add(
          Mistake.error(traffic.firstWord(), cause, GARBAGE)
              .with(Trait.ASIDE)
              .advice("Use a driver for the " + chip + ", if that is your module's chip."));
    } else if (isClear) {
      Mistake mistake = mistake(own, best, true, matters);
      found.add(matters ? mistake : mistake.harmlessAsNote());
    }
  }

  /**
   * Each other module of this size that suits it as well, the likeliest first. It shares a supply
   * that was stated.
   */
  @Override
  public void guess(Mistakes hunches) {
    DriverProfile profile = profile();
    DriverProfile.Fit own = profile.fit(panel.module());
    boolean supplied = panel.wiring().externalVcc() && panel.spec().has(Register.CHARGE_PUMP);
    Panels.commonestFirst(traffic.bus()).stream()
        .filter(each -> isPortable(each) && panel.isGlass())
        .filter(each -> !each.equals(panel.module()))
        .map(profile::fit)
        .filter(fit -> fit.misfit() <= own.misfit())
        .sorted(Comparator.comparingInt(DriverProfile.Fit::cost))
        .forEach(fit -> hunches.add(mistake(own, fit, supplied, true).about(fit.panel().name())));
  }

  private boolean isPortable(PanelSpec home) {
    return home.isSizeOf(panel.module()) && home.takesFramesOf(panel.module());
  }

  private DriverProfile profile() {
    return new DriverProfile(traffic.bursts(), traffic.startedRunning());
  }

  private Mistake mistake(
      DriverProfile.Fit own, DriverProfile.Fit other, boolean supplied, boolean matters) {
    PanelSpec module = panel.module();
    PanelSpec home = supplied ? other.panel().withExternalVcc(true) : other.panel();
    boolean isEvident = other.isClearlyBetterThan(own);
    String which =
        home.chip() == module.chip()
            ? home.name() + ", not this module"
            : "the %s, not the %s".formatted(home.chip(), module.chip());
    String cause =
        isEvident
            ? "The driver seems written for " + which + own.because() + "."
            : "The driver is right for " + home.name() + ", but not for this module.";
    String cure = Lookalikes.cure(traffic.bursts().firstLow(), traffic.bus(), home, module);
    String symptom =
        matters ? "That may be the cause of the other findings." : "It does no harm here.";
    Geometry geometry = home.chipSpec().geometry();
    boolean hasOtherRam =
        geometry.format() != panel.geometry().format()
            || geometry.transposed() != panel.geometry().transposed();
    // With no misfit at all, it sends whole frames for that RAM.
    if (hasOtherRam && (matters || other.misfit() == 0)) {
      Mistake error =
          Mistake.error(traffic.firstWord(), cause, GARBAGE).with(Trait.ASIDE).advice(cure);
      return other.misfit() == 0 ? error.with(Trait.VOIDS_PROOF) : error;
    }
    Mistake mistake =
        Mistake.note(traffic.firstWord(), cause, symptom).with(Trait.ASIDE).advice(cure);
    return isPortable(home) ? mistake.move(new Move(home, isEvident, 0, 0, cure)) : mistake;
  }
}
