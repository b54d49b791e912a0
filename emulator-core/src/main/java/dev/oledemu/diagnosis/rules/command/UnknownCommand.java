package dev.oledemu.diagnosis.rules.command;

import static dev.oledemu.hardware.spec.Register.COLUMN_HIGH;
import static dev.oledemu.hardware.spec.Register.COLUMN_START;
import static dev.oledemu.hardware.spec.Register.SCROLL_INTERVAL;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.diagnosis.mend.Changes;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Sent;
import dev.oledemu.diagnosis.observe.Site;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.spec.Action;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Instruction;
import dev.oledemu.hardware.spec.Purpose;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An opcode is not in this chip's table. The chip ignores it, and runs any parameters as commands.
 * That is harmless unless a scroll is lost, or a parameter moves the first picture.
 */
public final class UnknownCommand implements Check.OnIgnoredCommand, Check.OnCommand, Check.OnData {
  /** No set-up has more different ones. Those that come after them are counted together. */
  private static final int MOST_NAMED = 3;

  // A hunch looks at the set-up and at the last updates: so many runs at each end, of so many
  // bytes.
  private static final int OUTER_RUNS = 4;
  private static final int LONGEST_RUN = 256;

  private static final String THE_REST = "the rest";
  private static final long NONE = -1;

  private final PanelState panel;
  private final TrafficSoFar traffic;
  private int named;

  /** Where the latest set-up command of another chip starts, and where its parameters end. */
  private long foreignWord = NONE;

  private long foreignEnd = NONE;

  /** Where the one starts whose parameter was the last to move the pointer. */
  private long moverWord = NONE;

  public UnknownCommand(PanelState panel, TrafficSoFar traffic) {
    this.panel = panel;
    this.traffic = traffic;
  }

  @Override
  public void unknownOpcode(int opcode, Mistakes found) {
    boolean inSetUp = traffic.firstDrawWord() == traffic.words();
    boolean counted = found.countAgain(Text.hex(opcode));
    if (counted && !inSetUp) {
      return;
    }
    List<ChipSpec> owners = panel.spec().ownersOf(opcode);
    Command foreign = owners.isEmpty() ? null : owners.get(0).command(opcode);
    if (foreign != null && inSetUp && Purpose.of(foreign) == Purpose.SET_UP) {
      foreignWord = traffic.words() - 1;
      foreignEnd = foreignWord + foreign.length();
    }
    boolean scrolls =
        foreign != null && panel.spec().isRelatedTo(owners.get(0)) && isForScrolling(foreign);
    if (!counted && (scrolls || named < MOST_NAMED)) {
      named++;
      found.add(ignored(owners, foreign, scrolls).about(Text.hex(opcode)).harmlessAsNote());
    } else if (!counted && !found.countAgain(THE_REST)) {
      String cause =
          "Many different bytes are not commands of the %s, such as %sh."
              .formatted(panel.spec().chip(), Text.hex(opcode));
      String advice =
          "Check that the driver is for this chip, and that no data is sent as commands.";
      found.add(
          Mistake.note(traffic.history().latest().site(), cause, "They are ignored.")
              .about(THE_REST)
              .advice(advice));
    }
  }

  @Override
  public boolean hears(Command command) {
    return command.carries(COLUMN_HIGH) || command.carries(COLUMN_START);
  }

  @Override
  public void executed(Instruction instruction, Mistakes found) {
    moverWord = traffic.words() <= foreignEnd ? foreignWord : NONE;
  }

  @Override
  public void resetting(Mistakes found) {
    moverWord = NONE;
  }

  @Override
  public void dataBegins(DataRun run, Mistakes found) {
    if (moverWord != NONE && run.column() != panel.area().left()) {
      String effect = "takes its parameter for a move to column " + run.column();
      String symptom = "The picture starts there, so its left and right parts are exchanged.";
      traffic
          .history()
          .containing(moverWord)
          .flatMap(
              sent ->
                  runAsCommands(
                      sent,
                      Severity.WARNING,
                      effect,
                      symptom,
                      "Or set the column before the first data."))
          .ifPresent(found::add);
    }
    moverWord = NONE;
  }

  /** The parameters of another chip's command run as commands here, and can do anything. */
  @Override
  public void guess(Mistakes hunches) {
    String advice = "Check that the driver is for this chip.";
    for (List<Sent> run : traffic.history().outerCommands(0, OUTER_RUNS, LONGEST_RUN)) {
      for (Sent sent : run) {
        runAsCommands(sent, Severity.NOTE, "runs its parameters as commands", "", advice)
            .ifPresent(hunches::add);
      }
    }
  }

  private static boolean isForScrolling(Command command) {
    return command.carries(SCROLL_INTERVAL)
        || command.action() == Action.START_SCROLL
        || command.action() == Action.SCROLL_CONTENT;
  }

  private Mistake ignored(List<ChipSpec> owners, @Nullable Command foreign, boolean scrolls) {
    Sent sent = traffic.history().latest();
    String cause = "%s is not a command of the %s.".formatted(sent.title(), panel.spec().chip());
    if (foreign == null) {
      return Mistake.note(sent.site(), cause, "It is ignored.")
          .advice(
              "Leave it out, or see whether the command before it got too many or too few parameters.");
    }
    String chips =
        owners.stream().map(spec -> spec.chip().name()).collect(Collectors.joining(", "));
    int parameters = foreign.parameters().size();
    String symptom =
        "It is ignored"
            + (parameters == 0
                ? ""
                : ", and the chip runs its " + Text.count(parameters, "parameter") + " as commands")
            + (scrolls ? "; the picture does not scroll." : ".");
    String elsewhere = " On the %s it is %s.".formatted(chips, foreign.name());
    return new Mistake(
            scrolls ? Severity.WARNING : Severity.NOTE, sent.site(), cause + elsewhere, symptom)
        .advice("Leave it out, or check that the driver is for this chip.");
  }

  /** The mistake, if what was sent is another chip's command and has parameters there. */
  private Optional<Mistake> runAsCommands(
      Sent sent, Severity severity, String effect, String symptom, String advice) {
    List<ChipSpec> owners =
        sent.command() == null ? panel.spec().ownersOf(sent.opcode()) : List.of();
    Command foreign = owners.isEmpty() ? null : owners.get(0).command(sent.opcode());
    if (foreign == null || foreign.length() == 1) {
      return Optional.empty();
    }
    List<Integer> bytes = traffic.history().bytes(sent.word(), foreign.length());
    String cause =
        "%s is %s on the %s. The %s lacks that command, and %s."
            .formatted(
                Text.hex(bytes), foreign.name(), owners.get(0).chip(), panel.spec().chip(), effect);
    Site site = sent.site().covering(Span.words(sent.word(), bytes.size()));
    return Optional.of(
        new Mistake(severity, site, cause, symptom)
            .about(sent.hex())
            .fix(advice, Changes.remove(sent.word(), bytes)));
  }
}
