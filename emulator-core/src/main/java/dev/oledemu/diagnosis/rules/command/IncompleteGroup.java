package dev.oledemu.diagnosis.rules.command;

import static dev.oledemu.hardware.spec.Register.PRECHARGE_SPEED;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Sent;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.List;

/** The SSD1331's three second pre-charge speeds "must be inputted together" (datasheet). */
public final class IncompleteGroup extends Check {
  public IncompleteGroup(Bench bench) {
    super(bench);
  }

  @Override
  public void conclude(Findings verdict) {
    List<Sent> sent =
        bench.chip.spec().has(PRECHARGE_SPEED)
            ? bench.history.setting(PRECHARGE_SPEED, bench.resetWord())
            : List.of();
    if (sent.isEmpty()) {
      return;
    }
    List<Integer> group =
        bench.chip.spec().commands().stream()
            .filter(command -> command.carries(PRECHARGE_SPEED))
            .map(Command::opcode)
            .toList();
    List<Integer> opcodes = sent.stream().map(each -> each.bytes().get(0)).toList();
    List<Integer> missing = group.stream().filter(opcode -> !opcodes.contains(opcode)).toList();
    if (missing.isEmpty()) {
      return;
    }
    Sent last = sent.get(sent.size() - 1);
    boolean twice = opcodes.indexOf(last.bytes().get(0)) < sent.size() - 1;
    List<Integer> mended = new ArrayList<>(twice ? List.of() : last.bytes());
    missing.forEach(opcode -> mended.addAll(List.of(opcode, last.bytes().get(1))));
    Suspicion suspicion =
        new Suspicion(
                Rule.INCOMPLETE_GROUP,
                Severity.NOTE,
                last.site(),
                (twice
                        ? Text.hex(last.bytes().get(0))
                            + " is sent twice, and "
                            + Text.hex(missing)
                            + " never"
                        : Text.hex(missing) + " is never sent")
                    + ". The datasheet wants the pre-charge speeds "
                    + Text.hex(group)
                    + " sent together.",
                "The emulated picture is unharmed. A real panel's colours may be uneven.")
            .fix("", last.replacedBy(mended));
    verdict.add(twice ? suspicion : suspicion.harmlessAsNote());
  }
}
