package dev.oledemu.capture;

import dev.oledemu.Display;
import dev.oledemu.Panel;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Severity;
import dev.oledemu.spec.ChipSpec;
import java.util.List;
import java.util.Optional;

/** Finds the panel that an input's opening suits best, by trying it on each with the checks on. */
final class PanelGuess {
  /** Unwritten RAM only breaks ties, since any capture can end before the picture does. */
  private static final int EVIDENCE = 2;

  private PanelGuess() {}

  /** A panel that suits the opening better than the assumed one does, if there is any. */
  static Optional<Panel> betterThan(Panel assumed, Opening opening, Bus bus) {
    Panel best = assumed;
    long least = misfit(assumed, opening, bus);
    long toBeat = least / EVIDENCE * EVIDENCE;
    for (String name : toBeat == 0 ? List.<String>of() : Panel.names()) {
      Panel candidate = Panel.named(name);
      long misfit = candidate.buses().contains(bus) ? misfit(candidate, opening, bus) : least;
      if (misfit < least) {
        best = candidate;
        least = misfit;
      }
    }
    return least < toBeat ? Optional.of(best) : Optional.empty();
  }

  private static long misfit(Panel panel, Opening opening, Bus bus) {
    boolean running = opening.startsInMidRun(ChipSpec.of(panel.chip()));
    Display display = Display.builder(panel).bus(bus).running(running).build();
    opening.playOn(display);
    long misfit = 0;
    for (Finding finding : display.findings()) {
      misfit += weight(finding);
    }
    return misfit;
  }

  /** Only what depends on the hardware counts: a driver's own mistakes fit every panel alike. */
  private static int weight(Finding finding) {
    return switch (finding.rule()) {
      case UNKNOWN_COMMAND -> EVIDENCE;
      case COM_MISMATCH, MIRRORED_PICTURE, DRAWN_OFF_GLASS, NO_IREF, PARAMETER_AS_DATA ->
          finding.severity() == Severity.NOTE ? 0 : 2 * EVIDENCE;
      case UNINITIALISED_RAM -> finding.severity() == Severity.NOTE ? 0 : 1;
      default -> 0;
    };
  }
}
