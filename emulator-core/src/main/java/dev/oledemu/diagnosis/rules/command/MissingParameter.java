package dev.oledemu.diagnosis.rules.command;

import static dev.oledemu.hardware.spec.Register.SCROLL_ACTIVE;
import static dev.oledemu.hardware.spec.Register.SCROLL_INTERVAL;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Reading;
import dev.oledemu.diagnosis.intent.Sent;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.chip.Instruction;
import dev.oledemu.hardware.spec.Action;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Limit;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A command lacks a parameter, and takes the next command for it. The bytes around anything odd are
 * read again with a parameter put in after each command; the reading that is least odd names it.
 */
public final class MissingParameter extends Check
    implements Check.OnCommand, Check.OnIgnoredCommand, Check.OnData {
  /** How far on either side of an odd command its cause and its effects are looked for. */
  private static final int REACH = 24;

  /** Traffic that is odd more often than this has another fault. */
  private static final int MOST_JUDGED = 12;

  private static final long NONE = -1;

  /** Commands that were found right as they are, since drivers repeat their oddities. */
  private final Set<List<Integer>> cleared = new HashSet<>();

  private long runFrom;
  private long oddWord = NONE;
  private int judged;

  public MissingParameter(Bench bench) {
    super(bench);
  }

  @Override
  public boolean hears(Command command) {
    return command.length() > 1;
  }

  @Override
  public void executed(Instruction instruction) {
    if (oddWord != NONE && bench.words() > oddWord + 2 * REACH) {
      judgeNow();
    }
    Command command = instruction.command();
    Limit broken = command.brokenLimit(bench.registers());
    boolean odd = broken != null && !broken.tolerated();
    for (int position = 1; position < command.length(); position++) {
      int value = instruction.byteAt(position);
      odd |=
          Reading.overflows(command, position, value)
              || !command.parameters().get(position - 1).matches(value);
    }
    if (odd) {
      unknownOpcode(command.opcode());
    }
  }

  @Override
  public void unknownOpcode(int opcode) {
    oddWord = oddWord == NONE && judged < MOST_JUDGED ? bench.words() : oddWord;
  }

  @Override
  public void dataBegins(DataRun run) {
    resetting();
  }

  @Override
  public void resetting() {

    judgeNow();
    runFrom = bench.words();
  }

  private void judgeNow() {
    if (oddWord != NONE) {
      List<Sent> commands = nearOddWord(oddWord);
      if (!cleared.contains(Rereading.bytesOf(commands))) {
        judged++;
        if (!judge(commands, bench.findings)) {
          cleared.add(Rereading.bytesOf(commands));
        }
      }
      oddWord = NONE;
    }
  }

  @Override
  public void conclude(Findings verdict) {
    if (oddWord != NONE) {
      judge(nearOddWord(oddWord), verdict);
    }
    if (bench.settings.changes(SCROLL_ACTIVE) == 0) {
      bench.setter(SCROLL_INTERVAL).ifPresent(setup -> judgeUnstartedScroll(setup, verdict));
    }
  }

  /** 2F is a valid end column, but not in a scroll that is never started. */
  private void judgeUnstartedScroll(Sent setup, Findings verdict) {
    if (bench
        .remedies
        .commandTo(Action.START_SCROLL)
        .contains(setup.bytes().get(setup.bytes().size() - 1))) {
      List<Rereading.Mend> mends = new Rereading(bench, List.of(setup)).withParameterAdded();
      if (!mends.isEmpty()) {
        verdict.add(explain(mends, setup));
      }
    }
  }

  private List<Sent> nearOddWord(long word) {
    return bench.history.between(Math.max(runFrom, word - 2 * REACH), word + 2 * REACH);
  }

  private boolean judge(List<Sent> commands, Findings findings) {
    List<Rereading.Mend> mends = new Rereading(bench, commands).withParameterAdded();
    boolean found =
        !mends.isEmpty()
            && mends.get(0).sent().isComplete()
            && mends.get(0).gain() >= Reading.WRONG;
    if (found) {
      findings.add(explain(mends, mends.get(0).sent()));
    }
    return found;
  }

  @Override
  public void guess(Findings hunches) {
    for (List<Sent> commands : Rereading.outerCommands(bench)) {
      List<Rereading.Mend> mends = new Rereading(bench, commands).withParameterAdded();
      mends.stream()
          .filter(mend -> mend.gain() > 0 || mend.freesSetUp())
          .map(Rereading.Mend::sent)
          .distinct()
          .limit(4)
          .forEach(
              sent ->
                  hunches.add(explain(mends, sent).about((int) sent.word() | Integer.MIN_VALUE)));
    }
  }

  private Suspicion explain(List<Rereading.Mend> mends, Sent sent) {
    List<Rereading.Mend> own =
        mends.stream().filter(mend -> mend.sent().equals(sent)).limit(6).toList();
    Rereading.Mend best = own.get(0);
    int taken = sent.bytes().get(sent.bytes().size() - 1);
    Command swallowed = sent.isComplete() ? bench.chip.spec().command(taken) : null;
    String cause =
        swallowed == null
            ? sent.title() + " lacks a parameter."
            : sent.title()
                + (best.reorders() ? " is parted from its parameter" : " lacks a parameter")
                + ", so it takes the next command, "
                + Text.hex(taken)
                + "h ("
                + swallowed.name()
                + "), for it."
                + (best.reorders()
                    ? " The real parameter then runs as a command."
                    : swallowed.length() > 1
                        ? " The parameters of that then run as commands."
                        : "");
    Suspicion suspicion =
        new Suspicion(
                Rule.MISSING_PARAMETER,
                Severity.NOTE,
                sent.site(),
                cause,
                "The first command gets a wrong value, and the second is lost.")
            .about(sent.bytes().get(0))
            .with(Suspicion.Trait.MATTERS_IF_VISIBLE);
    own.forEach(
        mend ->
            suspicion.fix(
                mend.reorders()
                    ? ""
                    : "The value is the usual one; the driver may have meant another.",
                mend.change()));
    return suspicion;
  }
}
