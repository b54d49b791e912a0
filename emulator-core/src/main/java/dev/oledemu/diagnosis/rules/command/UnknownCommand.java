package dev.oledemu.diagnosis.rules.command;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Sent;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.hardware.spec.Action;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An opcode is not in this chip's table. The chip ignores it, and runs any parameters as commands.
 * That is harmless unless a scroll is lost, or a part of the set-up.
 */
public final class UnknownCommand implements Check.OnIgnoredCommand {
  /** No set-up has more different ones. Those that come after them are counted together. */
  private static final int MOST_NAMED = 3;

  private static final String THE_REST = "the rest";

  private final PanelState panel;
  private final TrafficSoFar traffic;
  private int named;

  public UnknownCommand(PanelState panel, TrafficSoFar traffic) {
    this.panel = panel;
    this.traffic = traffic;
  }

  @Override
  public void unknownOpcode(int opcode, Mistakes found) {
    if (found.countAgain(Text.hex(opcode))) {
      return;
    }
    List<ChipSpec> owners = panel.spec().ownersOf(opcode);
    Command foreign = owners.isEmpty() ? null : owners.get(0).command(opcode);
    boolean scrolls =
        foreign != null && panel.spec().isRelatedTo(owners.get(0)) && isForScrolling(foreign);
    if (scrolls || named < MOST_NAMED) {
      named++;
      Mistake mistake = ignored(owners, foreign, scrolls).about(Text.hex(opcode));
      // Set-ups carry over other chips' commands, but one that no chip has was meant as another.
      boolean inSetUp = traffic.firstDrawWord() == traffic.words();
      found.add(foreign == null && inSetUp ? mistake : mistake.harmlessAsNote());
    } else if (!found.countAgain(THE_REST)) {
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

  /** Chips give one opcode to different commands, and one command different names. */
  private static boolean hasSame(ChipSpec spec, Command command, int opcode) {
    Command own = spec.command(opcode);
    return own != null
        && own.action() == command.action()
        && own.parameters().size() == command.parameters().size();
  }

  private static boolean isForScrolling(Command command) {
    return command.carries(Register.SCROLL_INTERVAL)
        || command.action() == Action.START_SCROLL
        || command.action() == Action.SCROLL_CONTENT;
  }

  private Mistake ignored(List<ChipSpec> owners, @Nullable Command foreign, boolean scrolls) {
    Sent sent = traffic.history().latest();
    String cause = "%s is not a command of the %s.".formatted(sent.title(), panel.spec().chip());
    if (foreign == null) {
      return Mistake.note(
              sent.site(), cause, "It is ignored, so whatever it was meant to set is not set.")
          .advice(
              "Look the command up in the datasheet, and see whether the one before it got too many or too few parameters.");
    }
    String chips =
        owners.stream()
            .filter(spec -> hasSame(spec, foreign, sent.bytes().get(0)))
            .map(spec -> spec.chip().name())
            .collect(Collectors.joining(", "));
    int parameters = foreign.parameters().size();
    String runs = ", and the chip runs its " + Text.count(parameters, "parameter") + " as commands";
    String symptom = "It is ignored" + (parameters == 0 ? "" : runs);
    symptom += scrolls ? "; the picture does not scroll." : ".";
    String elsewhere = " On the %s it is %s.".formatted(chips, foreign.name());
    return new Mistake(
            scrolls ? Severity.WARNING : Severity.NOTE, sent.site(), cause + elsewhere, symptom)
        .advice("Leave it out, or check that the driver is for this chip.");
  }
}
