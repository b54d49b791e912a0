package dev.oledemu.diagnosis.rules.command;

import static dev.oledemu.hardware.spec.Register.SCROLL_INTERVAL;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.CommandRun;
import dev.oledemu.diagnosis.intent.Sent;
import dev.oledemu.diagnosis.intent.Site;
import dev.oledemu.hardware.spec.Action;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An opcode is not in this chip's table. That is harmless unless a scroll is lost; other effects on
 * the picture have rules of their own.
 */
public final class UnknownCommand extends Check implements Check.OnIgnoredCommand {
  /** No set-up has more different ones. Those that come after them are counted together. */
  private static final int MOST_NAMED = 3;

  private static final int THE_REST = -1;

  private final BitSet named = new BitSet();

  public UnknownCommand(Bench bench) {
    super(bench);
  }

  @Override
  public void unknownOpcode(int opcode) {
    if (named.get(opcode) && bench.findings.countAgain(Rule.UNKNOWN_COMMAND, opcode)) {
      return;
    }
    List<ChipSpec> owners = bench.reading.ownersOf(opcode);
    Command foreign = owners.isEmpty() ? null : owners.get(0).command(opcode);
    boolean scrolls =
        foreign != null
            && bench.reading.isAlike(owners.get(0))
            && (foreign.carries(SCROLL_INTERVAL)
                || foreign.action() == Action.START_SCROLL
                || foreign.action() == Action.SCROLL_CONTENT);
    if (scrolls || named.cardinality() < MOST_NAMED) {
      named.set(opcode);
      bench.findings.add(explain(opcode, owners, foreign, scrolls).about(opcode).harmlessAsNote());
    } else if (!bench.findings.countAgain(Rule.UNKNOWN_COMMAND, THE_REST)) {
      bench.findings.add(
          new Suspicion(
                  Rule.UNKNOWN_COMMAND,
                  Severity.NOTE,
                  bench.history.latest().site(),
                  "Many different bytes are not commands of the "
                      + bench.panel.chip()
                      + ", such as "
                      + Text.hex(opcode)
                      + "h.",
                  "They are ignored.")
              .about(THE_REST)
              .advice(
                  "Check that the driver is for this chip, and that no data is sent as commands."));
    }
  }

  private Suspicion explain(
      int opcode, List<ChipSpec> owners, @Nullable Command foreign, boolean scrolls) {
    Site site = bench.history.latest().site();
    String cause = Text.hex(opcode) + "h is not a command of the " + bench.panel.chip() + ".";
    if (foreign == null) {
      return new Suspicion(Rule.UNKNOWN_COMMAND, Severity.NOTE, site, cause, "It is ignored.")
          .advice(
              "Leave it out, or see whether the command before it got too many or too few parameters.");
    }
    String chips =
        owners.stream().map(spec -> spec.chip().name()).collect(Collectors.joining(", "));
    int parameters = foreign.parameters().size();
    String ignored =
        parameters == 0
            ? "It is ignored"
            : "It is ignored, and the chip runs its "
                + Text.count(parameters, "parameter")
                + " as commands";
    return new Suspicion(
            Rule.UNKNOWN_COMMAND,
            scrolls ? Severity.WARNING : Severity.NOTE,
            site,
            cause + " On the " + chips + " it is " + foreign.name() + ".",
            ignored + (scrolls ? "; the picture does not scroll." : "."))
        .advice("Leave it out, or check that the driver is for this chip.");
  }

  /** The parameters of another chip's command run as commands here, and can do anything. */
  @Override
  public void guess(Findings hunches) {
    for (CommandRun run : bench.history.outerRuns(0, 4, 4)) {
      for (Sent sent :
          bench.history.between(run.firstWord(), run.firstWord() + Math.min(run.length(), 256))) {
        int opcode = sent.bytes().get(0);
        List<ChipSpec> owners = sent.command() == null ? bench.reading.ownersOf(opcode) : List.of();
        Command foreign = owners.isEmpty() ? null : owners.get(0).command(opcode);
        if (foreign != null && foreign.length() > 1) {
          int from = (int) (sent.word() - run.firstWord());
          List<Integer> bytes = run.slice(from, from + foreign.length());
          hunches.add(
              new Suspicion(
                      Rule.UNKNOWN_COMMAND,
                      Severity.NOTE,
                      bench.history.siteOf(sent.word(), bytes.size()),
                      Text.hex(bytes)
                          + " is "
                          + foreign.name()
                          + " on the "
                          + owners.get(0).chip()
                          + ". The "
                          + bench.panel.chip()
                          + " lacks that command, and runs its parameters as commands.",
                      "")
                  .about(opcode)
                  .fix(
                      "Check that the driver is for this chip.",
                      new Change(sent.word(), new Operation.Replace(bytes, List.of()))));
        }
      }
    }
  }
}
