package dev.oledemu.capture;

import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;

import dev.oledemu.Panel;
import dev.oledemu.hardware.catalog.DriverProfile;
import dev.oledemu.hardware.catalog.FirstWords;
import dev.oledemu.hardware.catalog.Lookalikes;
import dev.oledemu.hardware.catalog.PanelSpec;
import dev.oledemu.hardware.catalog.Panels;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The panel that a driver was written for, where none is named, and the others that it could be.
 */
final class PanelGuess {
  private final FirstWords words;
  private final Bus bus;

  /** The commonest first. */
  private final List<PanelSpec> candidates = new ArrayList<>();

  /** Takes the chip and the supply, as far as they are stated. */
  PanelGuess(FirstWords words, Bus bus, @Nullable Chip chip, @Nullable Boolean externalVcc) {
    this.words = words;
    this.bus = bus;
    for (PanelSpec panel : Panels.commonestFirst(bus)) {
      if (chip == null || panel.chip() == chip) {
        boolean asStated = externalVcc != null && panel.chipSpec().has(CHARGE_PUMP);
        candidates.add(asStated ? panel.withExternalVcc(Boolean.TRUE.equals(externalVcc)) : panel);
      }
    }
  }

  /** The name of the panel that suits the driver best. Of equals it is the one that is assumed. */
  String bestName(Panel assumed, boolean running) {
    List<PanelSpec> panels = new ArrayList<>(candidates);
    panels.sort(Comparator.comparing(panel -> !panel.name().equals(assumed.name())));
    DriverProfile profile = new DriverProfile(words.bursts(), running);
    return profile.best(running ? profile.withFilledWindows(panels) : panels).panel().name();
  }

  /** Users know whether their module is a colour one. */
  Lookalikes lookalikesOf(Panel assumed, boolean running) {
    PanelSpec own =
        candidates.stream()
            .filter(each -> each.name().equals(assumed.name()))
            .findFirst()
            .orElseThrow();
    List<PanelSpec> others = new ArrayList<>(candidates);
    others.removeIf(each -> each.equals(own) || !each.passesFor(own));
    return new Lookalikes(words, bus, running, own, others);
  }
}
