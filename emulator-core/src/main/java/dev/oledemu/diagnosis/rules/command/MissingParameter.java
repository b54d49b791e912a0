package dev.oledemu.diagnosis.rules.command;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Ending;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.check.Trait;
import dev.oledemu.diagnosis.intent.Oddity;
import dev.oledemu.diagnosis.mend.SetUpChanges;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Sent;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Instruction;
import dev.oledemu.hardware.spec.Limit;
import dev.oledemu.hardware.spec.ParsedCommand;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.model.Operation;
import dev.oledemu.text.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A command lacks a parameter, and takes the next command for it. The bytes around anything odd are
 * read again with a parameter put in after each command; the reading that is least odd names it.
 */
public final class MissingParameter
    implements Check.OnCommand, Check.OnIgnoredCommand, Check.OnData {
  /** How many words on either side of an odd command are read again: the length of a set-up. */
  private static final int REACH = 48;

  /** Traffic that is odd more often than this has another fault. */
  private static final int MOST_JUDGED = 12;

  // Each hunch and each fix costs a replay, so only the likeliest few are offered.
  private static final int MOST_HUNCHES_IN_A_RUN = 4;
  private static final int MOST_FIXES = 6;

  private static final long NONE = -1;

  private final PanelState panel;
  private final TrafficSoFar traffic;
  private final SetUpChanges setUp;

  /** Commands that were found right as they are, since drivers repeat their oddities. */
  private final Set<List<Integer>> cleared = new HashSet<>();

  private long runFrom;
  private long oddWord = NONE;
  private int judged;

  public MissingParameter(PanelState panel, TrafficSoFar traffic, SetUpChanges setUp) {
    this.panel = panel;
    this.traffic = traffic;
    this.setUp = setUp;
  }

  @Override
  public boolean hears(Command command) {
    return command.length() > 1;
  }

  @Override
  public void executed(Instruction instruction, Mistakes found) {
    if (oddWord != NONE && traffic.words() > oddWord + REACH) {
      judgeOddWord(found);
    }
    Command command = instruction.command();
    Limit broken = command.brokenLimit(panel.registers());
    boolean odd = broken != null && !broken.tolerated();
    for (int position = 1; position < command.length(); position++) {
      int value = instruction.byteAt(position);
      odd |=
          command.overflows(position, value)
              || !command.parameters().get(position - 1).matches(value);
    }
    if (odd) {
      noteOddWord();
    }
  }

  @Override
  public void unknownOpcode(int opcode, Mistakes found) {
    noteOddWord();
  }

  @Override
  public void dataBegins(DataRun run, Mistakes found) {
    resetting(found);
  }

  @Override
  public void resetting(Mistakes found) {
    if (oddWord != NONE) {
      judgeOddWord(found);
    }
    runFrom = traffic.words();
  }

  @Override
  public void conclude(Ending ending, Mistakes found) {
    if (oddWord != NONE) {
      judge(nearOddWord(), found);
    }
    if (traffic.settings().changes(Register.SCROLL_ACTIVE) == 0) {
      traffic
          .settings()
          .setter(Register.SCROLL_INTERVAL)
          .ifPresent(scroll -> judgeUnstartedScroll(scroll, found));
    }
  }

  @Override
  public void guess(Mistakes hunches) {
    for (List<Sent> commands : Rereading.outerCommands(traffic)) {
      List<Rereading.Alternative> readings = new Rereading(setUp, commands).withParameterAdded();
      readings.stream()
          .filter(reading -> reading.gain() > 0 || reading.freesSetUp())
          .map(Rereading.Alternative::sent)
          .distinct()
          .limit(MOST_HUNCHES_IN_A_RUN)
          .forEach(sent -> hunches.add(mistake(readings, sent).about("at word " + sent.word())));
    }
  }

  private void noteOddWord() {
    oddWord = oddWord == NONE && judged < MOST_JUDGED ? traffic.words() : oddWord;
  }

  private void judgeOddWord(Mistakes found) {
    List<Sent> commands = nearOddWord();
    if (!cleared.contains(Sent.bytesOf(commands))) {
      judged++;
      if (!judge(commands, found)) {
        cleared.add(Sent.bytesOf(commands));
      }
    }
    oddWord = NONE;
  }

  private List<Sent> nearOddWord() {
    return traffic.history().between(Math.max(runFrom, oddWord - REACH), oddWord + REACH);
  }

  /** Returns whether one of the commands lacks a parameter. */
  private boolean judge(List<Sent> commands, Mistakes found) {
    List<Rereading.Alternative> readings = new Rereading(setUp, commands).withParameterAdded();
    boolean lacks = !readings.isEmpty() && readings.get(0).gain() >= Oddity.WRONG;

    if (lacks) {
      found.add(mistake(readings, readings.get(0).sent()));
    }
    return lacks;
  }

  /**
   * The opcode that starts a scroll is a valid end column too, but not in a scroll that is never
   * started.
   */
  private void judgeUnstartedScroll(Sent scroll, Mistakes found) {
    if (panel.spec().encode(Register.SCROLL_ACTIVE, 1).contains(scroll.lastByte())) {
      List<Rereading.Alternative> readings =
          new Rereading(setUp, List.of(scroll)).withParameterAdded();
      if (!readings.isEmpty()) {
        found.add(mistake(readings, scroll));
      }
    }
  }

  private Mistake mistake(List<Rereading.Alternative> readings, Sent sent) {
    List<Rereading.Alternative> own =
        readings.stream().filter(reading -> reading.sent().equals(sent)).limit(MOST_FIXES).toList();
    ParsedCommand swallowed = panel.spec().parse(List.of(sent.lastByte())).iterator().next();
    String takes = ", so it takes the next command, " + swallowed.title() + ", for it.";
    String rest = swallowed.missing() > 0 ? " The parameters of that then run as commands." : "";
    String parted =
        " is parted from its parameter" + takes + " The real parameter then runs as a command.";
    String cause =
        sent.title() + (own.get(0).reorders() ? parted : " lacks a parameter" + takes + rest);
    int sentBytes =
        own.get(0).change().operation() instanceof Operation.Replace replace
            ? replace.removed().size()
            : 0;
    if (sentBytes < sent.bytes().size() - 1) {
      cause =
          "%s has only %s of its %s parameters, so it takes the commands %s for the rest."
              .formatted(
                  sent.title(),
                  sentBytes - 1,
                  sent.bytes().size() - 1,
                  Text.hex(sent.bytes().subList(sentBytes, sent.bytes().size())));
    }
    Mistake mistake =
        Mistake.note(
                sent.site(), cause, "The first command gets a wrong value, and the second is lost.")
            .about(Text.hex(sent.opcode()))
            .with(Trait.MATTERS_IF_VISIBLE);
    for (Rereading.Alternative reading : own) {
      String advice =
          reading.reorders()
              ? ""
              : "The value is the usual one; the driver may have meant another.";
      mistake.orFix(reading.change().operation().describe(), advice, List.of(reading.change()));
    }
    return mistake;
  }
}
