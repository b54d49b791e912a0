package dev.oledemu.cli.command;

import dev.oledemu.model.Finding;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Which findings to leave out, and which to count as errors. A rule outranks a severity. */
final class RulePolicy {
  private final Set<String> ignored;
  private final Set<String> fatal;

  RulePolicy(List<String> ignored, List<String> fatal) {
    this.ignored = checked(ignored);
    this.fatal = checked(fatal);
  }

  /**
   * The consequences of a root that is left out stand on their own, and one that is fatal makes it
   * so.
   */
  List<Finding> apply(List<Finding> findings) {
    List<Finding> kept = new ArrayList<>();
    for (Finding finding : findings) {
      List<Finding> consequences = apply(finding.consequences());
      String rule = finding.rule().id();
      String key = ignored.contains(rule) || fatal.contains(rule) ? rule : finding.severity().id();
      // Leaving that one out would pass a driver that nothing has judged.
      if (ignored.contains(key) && !ExitStatus.blamesInput(finding)) {
        kept.addAll(consequences);
      } else {
        boolean fails =
            fatal.contains(key)
                || consequences.stream().anyMatch(each -> each.severity() == Severity.ERROR);
        kept.add(
            finding.with(
                fails ? Severity.ERROR : severityWithout(finding, consequences), consequences));
      }
    }
    return kept;
  }

  /** A root that is an error through a consequence is none once that is left out. */
  private static Severity severityWithout(Finding root, List<Finding> kept) {
    boolean lostError =
        root.consequences().stream().anyMatch(each -> each.severity() == Severity.ERROR);
    return lostError && kept.size() < root.consequences().size()
        ? Severity.WARNING
        : root.severity();
  }

  private static Set<String> checked(List<String> names) {
    List<String> known = new ArrayList<>(List.of(Severity.NOTE.id(), Severity.WARNING.id()));
    Arrays.stream(Rule.values()).map(Rule::id).forEach(known::add);
    Set<String> checked = new HashSet<>();
    for (String name : names) {
      String id = name.strip().toLowerCase(Locale.ROOT);
      if (!known.contains(id)) {
        throw new IllegalArgumentException(Text.unknown("rule", name, known));
      }
      checked.add(id);
    }
    return checked;
  }
}
