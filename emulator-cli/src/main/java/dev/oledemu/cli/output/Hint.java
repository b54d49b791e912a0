package dev.oledemu.cli.output;

import dev.oledemu.Display;
import dev.oledemu.Ram;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The one line that keeps a user from looking at a wrong or black picture with no reason. */
public final class Hint {
  /** The rules that can explain a black picture, the most direct first. */
  private static final List<Rule> DARKENING =
      List.of(
          Rule.WRONG_ADDRESS,
          Rule.DISPLAY_OFF,
          Rule.CHARGE_PUMP_OFF,
          Rule.NO_IREF,
          Rule.COMMAND_LOCKED,
          Rule.BAD_CONTROL_BYTE,
          Rule.DRAWN_OFF_GLASS,
          Rule.PARAMETER_AS_DATA,
          Rule.INCOMPLETE_COMMAND);

  private static final List<Rule> NOTHING_DRAWN = List.of(Rule.UNINITIALISED_RAM);

  private Hint() {}

  /** What there is to say about a display that has reached the end of a replay. */
  public static Optional<String> of(Display display, List<Finding> findings, boolean black) {
    List<Finding> errors =
        findings.stream().filter(finding -> finding.severity() == Severity.ERROR).toList();
    if (!errors.isEmpty()) {
      String count = Text.count(errors.size(), "error");
      return Optional.of(mention(count + (errors.size() > 1 ? ", first " : ", "), errors.get(0)));
    }
    if (!black) {
      return Optional.empty();
    }
    return firstOf(DARKENING, findings)
        .or(() -> undriven(display))
        .or(() -> firstOf(isBlank(display.ram()) ? NOTHING_DRAWN : List.of(), findings));
  }

  private static Optional<String> firstOf(List<Rule> rules, List<Finding> findings) {
    return rules.stream()
        .flatMap(rule -> findings.stream().filter(finding -> finding.rule() == rule))
        .findFirst()
        .map(cause -> mention("the picture is black; " + cause.severity().id() + " ", cause));
  }

  private static boolean isBlank(Ram ram) {
    return IntStream.range(0, ram.pages() * ram.segments())
        .allMatch(cell -> ram.cell(cell / ram.segments(), cell % ram.segments()) == 0);
  }

  private static String mention(String lead, Finding finding) {
    return lead
        + finding.rule().id()
        + ": "
        + finding.message()
        + " Run 'oledemu check' for the fix.";
  }

  private static Optional<String> undriven(Display display) {
    if (!Boolean.TRUE.equals(display.info().get("displayOn"))) {
      return Optional.of("the picture is black, as the display is off");
    }
    boolean driven =
        IntStream.range(0, display.glass().height()).anyMatch(y -> display.glass().ramRow(y) >= 0);
    return driven
        ? Optional.empty()
        : Optional.of("the picture is black, as no row is driven yet; try a later time");
  }
}
