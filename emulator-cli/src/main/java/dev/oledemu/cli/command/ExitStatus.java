package dev.oledemu.cli.command;

import dev.oledemu.cli.session.Session;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import java.util.List;

/** What the process tells its caller. */
public final class ExitStatus {
  public static final int FINE = 0;

  /** A picture differs, or the checks found an error. */
  public static final int FAILED = 1;

  public static final int BAD_INPUT = 2;

  private ExitStatus() {}

  static int of(List<Finding> findings) {
    if (findings.stream().anyMatch(ExitStatus::blamesInput)) {
      return BAD_INPUT;
    }
    return findings.stream().anyMatch(finding -> finding.severity() == Severity.ERROR)
        ? FAILED
        : FINE;
  }

  /** Whether the input is too damaged for a verdict on the driver. */
  static boolean blamesInput(Finding finding) {
    return finding.rule() == Rule.UNRELIABLE_CAPTURE && finding.severity() == Severity.ERROR;
  }

  /** For a command whose output would be misleading if traffic is missing. */
  static void requireReliable(Session session, List<Finding> findings) throws BadInputException {
    for (Finding finding : findings) {
      if (blamesInput(finding)) {
        throw new BadInputException(
            session.place(finding.place()), finding.message() + " " + finding.fix());
      }
    }
  }
}
