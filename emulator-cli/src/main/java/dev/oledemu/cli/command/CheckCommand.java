package dev.oledemu.cli.command;

import com.google.gson.stream.JsonWriter;
import dev.oledemu.Display;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.output.FindingsJson;
import dev.oledemu.cli.session.Session;
import dev.oledemu.cli.session.SharedOptions;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import dev.oledemu.time.Units;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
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
      Display display = session.newDisplay(true);
      session.playForChecks(display);
      List<Finding> findings = policy.apply(display.findings());
      if (format == TextOrJson.JSON) {
        Json.object(console.out(), json -> members(json, session, display, findings));
      } else {
        print(session, display, findings);
      }
      return count(findings, Severity.ERROR) > 0 ? ExitStatus.FAILED : ExitStatus.FINE;
    }
  }

  private void print(Session session, Display display, List<Finding> findings) {
    PrintWriter out = console.out();
    for (Finding finding : findings) {
      String repeats = finding.count() > 1 ? ", " + finding.count() + " times" : "";
      out.println(
          finding.severity().id()
              + " "
              + finding.rule().id()
              + " ("
              + session.place(finding.place())
              + ", at "
              + Units.time(finding.timeNs())
              + repeats
              + ")");
      out.println("  Cause: " + finding.message());
      out.println("  Glass: " + finding.symptom());
      out.println("  Fix:   " + finding.fix());
      out.println();
    }
    out.println(
        Console.plain(
                session.name() + " on " + display.panel() + " (" + display.panel().chip() + "): ")
            + Text.count(count(findings, Severity.ERROR), "error")
            + ", "
            + Text.count(count(findings, Severity.WARNING), "warning")
            + ", "
            + Text.count(count(findings, Severity.NOTE), "note"));
  }

  private static void members(
      JsonWriter json, Session session, Display display, List<Finding> findings)
      throws IOException {
    Json.subject(json, session, display);
    FindingsJson.write(json.name("findings"), findings);
  }

  private static long count(List<Finding> findings, Severity severity) {
    return findings.stream().filter(finding -> finding.severity() == severity).count();
  }
}
