package dev.oledemu.cli.command;

import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.output.FindingsJson;
import dev.oledemu.cli.session.Session;
import dev.oledemu.cli.session.SharedOptions;
import dev.oledemu.model.Finding;
import java.io.IOException;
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

  @Mixin private ExpectedPicture expected = new ExpectedPicture();

  @Mixin private VerdictOptions verdict = new VerdictOptions();

  @Option(names = "--format", paramLabel = "text|json", description = "Default: text.")
  private TextOrJson format = TextOrJson.TEXT;

  @Mixin private SharedOptions options = new SharedOptions();

  public CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    RulePolicy policy = verdict.policy();
    try (Session session = Session.open(file, options, console)) {
      List<Finding> findings =
          policy.apply(expected.diagnose(session, options, console).findings());
      if (format == TextOrJson.JSON) {
        Json.object(
            console.out(),
            json -> {
              Json.subject(json, session, session.newDisplay(false));
              FindingsJson.write(json.name("findings"), findings);
            });
      } else {
        verdict.print(session, findings, console);
      }
      return ExitStatus.of(findings);
    }
  }
}
