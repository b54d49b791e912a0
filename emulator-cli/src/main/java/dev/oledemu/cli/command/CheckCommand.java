package dev.oledemu.cli.command;

import dev.oledemu.Display;
import dev.oledemu.Panel;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.output.FindingsJson;
import dev.oledemu.cli.output.FindingsText;
import dev.oledemu.cli.session.Session;
import dev.oledemu.cli.session.SharedOptions;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists what is wrong with the traffic. */
@Command(
    name = "check",
    description =
        "Explains why the picture is blank, garbled or shifted, and how to fix it. With --chip, tells whether the traffic would work on that chip.",
    sortOptions = false,
    abbreviateSynopsis = true)
public final class CheckCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = "A log or a capture, or - for standard input.")
  private String file = "-";

  @Mixin private ExpectedPicture expected = new ExpectedPicture();

  @Option(names = "--notes", description = "Explains the harmless notes too.")
  private boolean notes;

  @Option(names = "--format", paramLabel = "text|json", description = "Default: text.")
  private TextOrJson format = TextOrJson.TEXT;

  @Option(
      names = "--ignore",
      paramLabel = "RULE",
      split = ",",
      description =
          "Leaves out these rules. 'note' and 'warning' stand for all findings of that severity.")
  private List<String> ignored = new ArrayList<>();

  @Option(
      names = "--fatal",
      paramLabel = "RULE",
      split = ",",
      description = "Reports these rules, or severities, as errors.")
  private List<String> fatal = new ArrayList<>();

  @Mixin private SharedOptions options = new SharedOptions();

  public CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    RulePolicy policy = new RulePolicy(ignored, fatal);
    try (Session session = Session.open(file, options, console)) {
      List<Finding> findings =
          policy.apply(expected.diagnose(session, options, console).findings());
      Display display = session.newDisplay(false);
      if (format == TextOrJson.JSON) {
        Json.object(
            console.out(),
            json -> {
              Json.subject(json, session, display);
              FindingsJson.write(json.name("findings"), findings);
            });
      } else {
        print(session, display.panel(), findings);
      }
      return ExitStatus.of(findings);
    }
  }

  private void print(Session session, Panel panel, List<Finding> findings) {
    FindingsText text = new FindingsText(console, session);
    // Whose driver it is puts all the rest in its light.
    Predicate<Finding> leads = finding -> finding.rule() == Rule.OTHER_CHIP;
    Predicate<Finding> explained = finding -> notes || !finding.harmless();
    findings.stream().filter(leads).forEach(text::explain);
    findings.stream().filter(leads.negate().and(explained)).forEach(text::explain);
    text.mention(findings.stream().filter(leads.or(explained).negate()).toList());
    if (findings.stream().allMatch(finding -> finding.severity() == Severity.NOTE)) {
      console
          .out()
          .println("If the module on your desk shows something else, run 'oledemu compare'.");
    }
    console
        .out()
        .println(
            Console.plain(session.name() + " on " + panel + " (" + panel.chip() + "): ")
                + FindingsText.tally(findings));
  }
}
