package dev.oledemu.cli.command;

import dev.oledemu.capture.Capture;
import dev.oledemu.capture.bridge.Recorded;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.io.OutputFile;
import dev.oledemu.cli.output.Replay;
import dev.oledemu.cli.output.ReplayOptions;
import dev.oledemu.cli.output.picture.Look;
import dev.oledemu.cli.run.LastLit;
import dev.oledemu.cli.session.Session;
import dev.oledemu.cli.session.SharedOptions;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Rule;
import dev.oledemu.text.Units;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code run} makes of the traffic that it has recorded: files, a picture and the verdict. */
final class RunResults {
  /** What a program that has failed did not get as far as. Its failure is the cause to tell. */
  private static final Set<Rule> NOT_YET_DONE =
      Set.of(Rule.BLANK_PICTURE, Rule.DISPLAY_OFF, Rule.UNINITIALISED_RAM);

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "A .png, .gif, .html or .vcd as replay writes them, or an .oledlog for every other command. It may be repeated.")
  private List<Path> outputs = new ArrayList<>();

  @Option(names = "--style", paramLabel = "pixels|light|glass", description = "Default: light.")
  private Look look = Look.LIGHT;

  @Option(
      names = "--scale",
      paramLabel = "N",
      description = "Enlarges pictures in files, up to 32 times.")
  private @Nullable Integer scale;

  @Mixin private ExpectedPicture expected = new ExpectedPicture();

  @Mixin private VerdictOptions verdict = new VerdictOptions();

  /** Finds whatever is wrong with the options. */
  void check(SharedOptions options) throws IOException {
    verdict.policy();
    expected.read(options);
    for (Path output : outputs) {
      OutputFile.checkTarget(output, Objects.toString(expected.file, ""));
      if (!OutputFile.isLog(output)) {
        ReplayOptions.of(output, look, scale);
      }
    }
  }

  ReplayOptions onTerminal() throws IOException {
    return ReplayOptions.of(null, look, null);
  }

  /** Returns the exit status. */
  int report(
      Path recorded,
      String program,
      Recorded connection,
      boolean watched,
      boolean failed,
      SharedOptions options,
      Console console)
      throws IOException {
    Path log = recorded;
    String name = "traffic of " + program;
    List<String> notes;
    try (Session session = Session.ofRun(recorded, name, connection.hasResetPin(), options)) {
      notes = session.capture().notes();
      for (Path output : outputs.stream().filter(OutputFile::isLog).toList()) {
        session.saveLog(traffic -> session.play(traffic, Capture.END), List.of(), output);
        // Findings then name its lines.
        log = Files.isRegularFile(output) ? output : log;
        name = Files.isRegularFile(output) ? output.toString() : name;
      }
    }
    try (Session whole = Session.ofRun(log, name, connection.hasResetPin(), options);
        Session lit =
            Session.ofRun(
                untilLastLit(whole, log, recorded, console),
                name,
                connection.hasResetPin(),
                options)) {
      List<Finding> findings =
          verdict.policy().apply(diagnose(whole, lit, options, console)).stream()
              .filter(finding -> !(failed && NOT_YET_DONE.contains(finding.rule())))
              .toList();
      if (findings.stream().anyMatch(finding -> finding.rule() == Rule.NOTHING_SENT)) {
        console.error(
            program
                + (connection.isHeldInReset()
                    ? ": RES# is held low, so the chip ignores every byte; raise it before the set-up"
                    : ": it used I2C, but sent the display no byte; check that it gets as far as the display's set-up, and add any other device that it looks for with --device"));
        return ExitStatus.FAILED;
      }
      connection.notes().forEach(console::note);
      notes.forEach(console::note);
      if (watched || outputs.isEmpty()) {
        new Replay(onTerminal(), options, console).write(lit);
      }
      verdict.print(whole, findings, console);
      for (Path output : outputs.stream().filter(each -> !OutputFile.isLog(each)).toList()) {
        ReplayOptions picture = ReplayOptions.of(output, look, scale);
        new Replay(picture, options, console).write(picture.isStill() ? lit : whole);
      }
      return ExitStatus.of(findings);
    }
  }

  /** The whole run is judged, but an expected picture is that of the last lit moment. */
  private List<Finding> diagnose(Session whole, Session lit, SharedOptions options, Console console)
      throws IOException {
    if (expected.file != null) {
      List<Finding> findings = expected.diagnose(lit, options, console).findings();
      if (ExitStatus.of(findings) != ExitStatus.FINE) {
        return findings;
      }
    }
    return whole.diagnose(console).findings();
  }

  /** The log, or a copy that ends before the program blanks the panel. */
  private static Path untilLastLit(Session whole, Path log, Path recorded, Console console)
      throws IOException {
    OptionalLong litNs = whole.untilNs() == Capture.END ? LastLit.in(whole) : OptionalLong.empty();
    if (litNs.isEmpty()) {
      return log;
    }
    console.note(
        "the panel is dark at the end, so the picture is that of the traffic up to "
            + Units.time(litNs.getAsLong()));
    Path copy = recorded.resolveSibling("lit.oledlog");
    whole.saveLog(traffic -> whole.play(traffic, litNs.getAsLong()), List.of(), copy);
    return copy;
  }
}
