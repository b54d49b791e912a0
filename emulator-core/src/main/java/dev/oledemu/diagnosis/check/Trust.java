package dev.oledemu.diagnosis.check;

import dev.oledemu.model.Finding;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Keeps a damaged input from being held against the driver. */
public final class Trust {
  /** What is measured on the wires is true however many words are lost. */
  private static final Set<Rule> MEASURED = Set.of(Rule.BUS_TIMING, Rule.SHORT_RESET);

  private static final String VERDICT = "The capture is unreliable, so the driver is not judged. ";

  private Trust() {}

  /**
   * The one finding that takes the place of all, if traffic is lost and that could be the cause of
   * a warning or an error.
   */
  public static Optional<Finding> overruling(List<Finding> findings) {
    boolean accuses =
        findings.stream()
            .anyMatch(each -> each.severity() != Severity.NOTE && !MEASURED.contains(each.rule()));
    return findings.stream()
        .filter(each -> accuses && each.rule() == Rule.UNRELIABLE_CAPTURE)
        .findFirst()
        .map(
            loss ->
                new Finding(
                    loss.rule(),
                    Severity.ERROR,
                    loss.timeNs(),
                    loss.place(),
                    loss.count(),
                    VERDICT + loss.message(),
                    loss.symptom(),
                    loss.fix()));
  }
}
