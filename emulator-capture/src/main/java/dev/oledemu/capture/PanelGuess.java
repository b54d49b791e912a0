package dev.oledemu.capture;

import dev.oledemu.Display;
import dev.oledemu.Panel;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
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

  /**
   * Whether to use the better panel unasked. A mirrored or interleaved picture is more often a
   * driver's mistake than a rare module, so it takes another size, or another chip's driver.
   */
  static boolean isClear(Panel better, Panel assumed, Opening opening, Bus bus) {
    boolean otherSize = better.width() != assumed.width() || better.height() != assumed.height();
    boolean otherChip =
        better.chip() != assumed.chip()
            && findings(assumed, opening, bus).stream()
                .anyMatch(each -> each.rule() == Rule.OTHER_CHIP && !each.harmless());
    return (otherSize || otherChip) && misfit(better, opening, bus) < EVIDENCE;
  }

  private static long misfit(Panel panel, Opening opening, Bus bus) {
    return findings(panel, opening, bus).stream().mapToLong(PanelGuess::weight).sum();
  }

  private static List<Finding> findings(Panel panel, Opening opening, Bus bus) {
    boolean running = opening.startsInMidRun(ChipSpec.of(panel.chip()));
    Display display = Display.builder(panel).bus(bus).running(running).build();
    opening.playOn(display);
    return display.findings();
  }

  /** Only what depends on the hardware counts: a driver's own mistakes fit every panel alike. */
  private static int weight(Finding finding) {
    return switch (finding.rule()) {
      case OTHER_CHIP -> (finding.harmless() ? 1 : 3) * EVIDENCE;
      case COM_MISMATCH, MIRRORED_PICTURE, DRAWN_OFF_GLASS, NO_IREF, PARAMETER_AS_DATA ->
          finding.severity() == Severity.NOTE ? 0 : 2 * EVIDENCE;
      case UNINITIALISED_RAM -> finding.severity() == Severity.NOTE ? 0 : 1;
      default -> 0;
    };
  }
}
