package dev.oledemu.diagnosis.rules.command;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Ending;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.check.Trait;
import dev.oledemu.diagnosis.mend.SetUpChanges;
import dev.oledemu.diagnosis.observe.Sent;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Instruction;
import dev.oledemu.hardware.spec.Purpose;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.List;

/**
 * A command still waits for parameters at a reset, when the traffic ends, or when an opcode drops
 * it.
 */
public record IncompleteCommand(Controller chip, TrafficSoFar traffic, SetUpChanges setUp)
    implements Check.OnIgnoredCommand {
  @Override
  public void dropped(int next, Mistakes found) {
    if (chip.instruction().bytes().length > 1 || chip.spec().command(next) != null) {
      judge("The next command comes", true, found);
    }
  }

  @Override
  public void resetting(Mistakes found) {
    judge("A reset comes", false, found);
  }

  @Override
  public void conclude(Ending ending, Mistakes found) {
    if (ending != Ending.CUT_OFF) {
      judge("The traffic ends", false, found);
    }
  }

  private void judge(String event, boolean isDropped, Mistakes found) {
    Instruction pending = chip.instruction();
    if (pending.missing() == 0 || traffic.history().isEmpty()) {
      return;
    }
    Sent sent = traffic.history().latest();
    String cause =
        "%s while %s waits for %s."
            .formatted(event, sent.title(), Text.count(pending.missing(), "more parameter"));
    String symptom =
        chip.awaitsParameterAsData()
            ? "It has no effect (assumed)."
            : "It has no effect, and neither have the commands that it took for parameters.";
    String advice =
        "Give it its %s.".formatted(Text.count(pending.command().parameters().size(), "parameter"));
    // The byte that drops a bare opcode is often its parameter, for which there is another rule.
    Severity severity = isDropped && sent.bytes().size() == 1 ? Severity.NOTE : Severity.WARNING;
    Mistake mistake =
        new Mistake(severity, sent.site(), cause, symptom)
            .with(Trait.MATTERS_IF_VISIBLE)
            .advice(advice);
    // After a restored snapshot, the history may lack the start of the command.
    if (pending.command().equals(sent.command())) {
      offerFixes(mistake, sent, advice);
      if (isDropped && pending.missing() == 1) {
        for (List<Integer> whole : setUp.withOneMoreParameter(sent.row(), sent.bytes())) {
          mistake.orFix(Text.hex(whole), advice, List.of(sent.replacedBy(whole)));
        }
      }
    }
    found.add(mistake);
  }

  private void offerFixes(Mistake mistake, Sent sent, String advice) {
    int size = sent.bytes().size();
    Command last =
        size > 1 && !chip.awaitsParameterAsData() ? chip.spec().command(sent.lastByte()) : null;
    if (last != null
        && last.length() == 1
        && !last.hasWideOpcode()
        && Purpose.of(last) != Purpose.CURSOR) {
      mistake.orFix("the last byte is a command", advice, List.of(setUp.complete(sent, size - 1)));
    }
    mistake.fix(advice, setUp.complete(sent, size));
  }
}
