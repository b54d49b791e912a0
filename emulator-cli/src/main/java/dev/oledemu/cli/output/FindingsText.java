package dev.oledemu.cli.output;

import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.session.Session;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Proof;
import dev.oledemu.model.Quote;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import dev.oledemu.text.Units;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes findings as a compiler does: the cause, the place, the bytes, and the edit as a diff. */
public final class FindingsText {
  private static final String BOLD = "1";
  private static final String FAINT = "2";
  private static final String RED = "31";
  private static final String GREEN = "32";
  private static final int MOST_CONSEQUENCES = 4;

  private final PrintWriter out;
  private final Session session;
  private final boolean colour;

  public FindingsText(Console console, Session session) {
    this.out = console.out();
    this.session = session;
    this.colour = console.terminal().takesColour();
  }

  /** Everything about a finding. */
  public void explain(Finding finding) {
    heading(finding);
    quotes(finding)
        .filter(quote -> quote.side() == Quote.Side.CULPRIT)
        .forEach(quote -> culprit(finding, quote));
    out.println("  Symptom: " + finding.symptom());
    out.println("  Fix: " + finding.fix());
    diff(finding);
    if (finding.proof() == Proof.CONFIRMED) {
      out.println("  Proof: " + paint(GREEN, "confirmed") + " by a replay with this edit.");
    } else if (finding.proof() == Proof.REFUTED) {
      out.println(
          "  Proof: none. A replay with this edit did not bear it out, so the cause may lie elsewhere.");
    } else if (finding.edit().isPresent() && !finding.harmless()) {
      out.println("  Proof: none. The edit was not tried.");
    }
    consequences(finding.consequences());
    out.println();
  }

  /** A finding that has been mended, and how. */
  public void summarise(Finding finding) {
    heading(finding);
    out.println("  " + finding.fix());
    diff(finding);
    out.println();
  }

  /** One line for notes that are not worth more. */
  public void mention(List<Finding> harmless) {
    if (!harmless.isEmpty()) {
      String rules =
          harmless.stream()
              .map(finding -> finding.rule().id())
              .distinct()
              .collect(Collectors.joining(", "));
      out.println(
          paint(
              FAINT,
              Text.count(harmless.size(), "harmless note")
                  + ": "
                  + rules
                  + ". --notes explains them."));
    }
  }

  /** Such as "1 error, 0 warnings, 2 notes". */
  public static String tally(List<Finding> findings) {
    return Stream.of(Severity.ERROR, Severity.WARNING, Severity.NOTE)
        .map(
            severity ->
                Text.count(
                    findings.stream().filter(each -> each.severity() == severity).count(),
                    severity.id()))
        .collect(Collectors.joining(", "));
  }

  private void heading(Finding finding) {
    out.println(label(finding) + ": " + paint(BOLD, finding.message()));
    String cases = finding.count() > 1 ? ", the worst of " + finding.count() + " cases" : "";
    out.println(
        "  --> "
            + Console.plain(session.place(finding.place()))
            + ", at "
            + Units.time(finding.timeNs())
            + cases);
  }

  private void culprit(Finding finding, Quote quote) {
    String ink = inkOf(finding.severity());
    out.println(margin(quote.place()) + " | " + marked(quote, ink));
    if (quote.markEnd() > quote.markStart()) {
      out.println(
          " ".repeat(margin(quote.place()).length())
              + " | "
              + " ".repeat(quote.markStart())
              + paint(ink, "^".repeat(quote.markEnd() - quote.markStart())));
    }
  }

  private void diff(Finding finding) {
    quotes(finding)
        .filter(quote -> quote.side() != Quote.Side.CULPRIT)
        .forEach(
            quote -> {
              String ink = quote.side() == Quote.Side.BEFORE ? RED : GREEN;
              out.println(
                  margin(quote.place())
                      + " "
                      + paint(ink, quote.side() == Quote.Side.BEFORE ? "-" : "+")
                      + " "
                      + marked(quote, ink));
            });
  }

  private void consequences(List<Finding> consequences) {
    Map<Rule, Finding> byRule = new LinkedHashMap<>();
    consequences.forEach(finding -> byRule.putIfAbsent(finding.rule(), finding));
    if (!byRule.isEmpty()) {
      out.println("  It also causes:");
    }
    byRule.values().stream()
        .limit(MOST_CONSEQUENCES)
        .forEach(
            finding ->
                out.println("    " + paint(FAINT, finding.rule().id() + ": " + finding.message())));
    if (byRule.size() > MOST_CONSEQUENCES) {
      out.println(
          "    "
              + paint(
                  FAINT,
                  byRule.keySet().stream()
                      .skip(MOST_CONSEQUENCES)
                      .map(Rule::id)
                      .collect(Collectors.joining(", "))));
    }
  }

  private static Stream<Quote> quotes(Finding finding) {
    return finding.quotes().stream();
  }

  private static String margin(long place) {
    String number = Long.toString(place);
    return " ".repeat(Math.max(2, 7 - number.length())) + number;
  }

  private String marked(Quote quote, String ink) {
    String text = quote.text();
    return text.substring(0, quote.markStart())
        + paint(ink, text.substring(quote.markStart(), quote.markEnd()))
        + text.substring(quote.markEnd());
  }

  private String label(Finding finding) {
    return paint(inkOf(finding.severity()), finding.severity().id() + " " + finding.rule().id());
  }

  private static String inkOf(Severity severity) {
    return switch (severity) {
      case ERROR -> "1;31";
      case WARNING -> "1;33";
      case NOTE -> "1;36";
    };
  }

  private String paint(String ink, String text) {
    return colour && !text.isEmpty() ? "\u001b[" + ink + "m" + text + "\u001b[0m" : text;
  }
}
