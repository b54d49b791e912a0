package dev.oledemu.cli.command;

import dev.oledemu.model.Finding;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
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

  List<Finding> apply(List<Finding> findings) {
    List<Finding> kept = new ArrayList<>();
    for (Finding finding : findings) {
      String rule = finding.rule().id();
      String key = ignored.contains(rule) || fatal.contains(rule) ? rule : finding.severity().id();
      if (!ignored.contains(key)) {
        kept.add(fatal.contains(key) ? asError(finding) : finding);
      }
    }
    return kept;
  }

  private static Finding asError(Finding finding) {
    return new Finding(
        finding.rule(),
        Severity.ERROR,
        finding.timeNs(),
        finding.place(),
        finding.count(),
        finding.message(),
        finding.symptom(),
        finding.fix());
  }

  private static Set<String> checked(List<String> names) {
    List<String> known = new ArrayList<>(List.of(Severity.NOTE.id(), Severity.WARNING.id()));
    Arrays.stream(Rule.values()).map(Rule::id).forEach(known::add);
    Set<String> checked = new HashSet<>();
    for (String name : names) {
      String id = name.strip().toLowerCase(Locale.ROOT);
      if (!known.contains(id)) {
        throw new IllegalArgumentException(
            "unknown rule '" + name + "'; use one of " + String.join(", ", known));
      }
      checked.add(id);
    }
    return checked;
  }
}
