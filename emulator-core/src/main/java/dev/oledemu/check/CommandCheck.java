package dev.oledemu.check;

import dev.oledemu.chip.Instruction;
import dev.oledemu.model.Chip;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.spec.Action;
import dev.oledemu.spec.BitPattern;
import dev.oledemu.spec.ChipSpec;
import dev.oledemu.spec.Command;
import dev.oledemu.spec.Limit;
import dev.oledemu.spec.Register;
import dev.oledemu.spec.Registers;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Commands that the chip does not have, does not accept now, or gets odd parameters for. */
final class CommandCheck implements Check {
  private final Bench bench;

  CommandCheck(Bench bench) {
    this.bench = bench;
  }

  @Override
  public void wordArrived(boolean data, int word) {
    if (data && bench.chip.port().locked()) {
      reportLocked(1, Severity.ERROR, "Data", "The picture does not change.");
    }
  }

  @Override
  public void commandRefused(Instruction instruction) {
    reportLocked(0, Severity.WARNING, "Command " + Bench.title(instruction), "It has no effect.");
  }

  private void reportLocked(int subject, Severity severity, String what, String symptom) {
    bench.findings.add(
        Rule.COMMAND_LOCKED,
        subject,
        severity,
        bench.now(),
        () ->
            new Explanation(
                what + " arrives while the command lock is on, and is ignored.",
                symptom,
                "Send " + bench.bytesFor(Register.COMMAND_LOCK) + " first."));
  }

  @Override
  public void commandExecuted(Instruction instruction) {
    Command command = instruction.command();
    for (Limit limit : command.limits()) {
      if (!limit.holds().test(bench.registers())) {
        reportParameter(
            instruction, limit.tolerated(), () -> "the datasheet requires that " + limit.text());
        return;
      }
    }
    for (int position = 1; position < command.length(); position++) {
      BitPattern pattern = command.parameters().get(position - 1);
      int number = position;
      if (!pattern.matches(instruction.byteAt(position))) {
        reportParameter(
            instruction,
            true,
            () ->
                "the datasheet draws parameter "
                    + number
                    + " as "
                    + pattern.text().replaceAll("[^01]", "x"));
        return;
      }
    }
  }

  private void reportParameter(Instruction instruction, boolean works, Supplier<String> demand) {
    bench.findings.add(
        Rule.INVALID_PARAMETER,
        instruction.command().opcode(),
        works ? Severity.NOTE : Severity.WARNING,
        bench.now(),
        () ->
            new Explanation(
                Text.hex(Text.listOf(instruction.bytes()))
                    + " ("
                    + instruction.command().name()
                    + "): "
                    + demand.get()
                    + ".",
                works
                    ? "Nothing shows: working drivers send such values."
                    : "What a real chip does with it is not known.",
                (works
                        ? "No change is needed, but it is safest to follow the datasheet"
                        : "Follow the datasheet")
                    + validForm(instruction)
                    + "."));
  }

  /** The same command without its stray bits, or else with the usual or the reset values. */
  private String validForm(Instruction instruction) {
    Command command = instruction.command();
    for (Registers values :
        List.of(bench.registers(), bench.usual.registers(), bench.chip.spec().resetValues())) {
      if (command.limits().stream().allMatch(limit -> limit.holds().test(values))) {
        int[] bytes = command.encode(values);
        bytes[0] = instruction.byteAt(0);
        return ", as in " + Text.hex(Text.listOf(bytes));
      }
    }
    return "";
  }

  /** Harmless unless a scroll is lost; other effects on the picture have rules of their own. */
  @Override
  public void unknownOpcode(int opcode) {
    List<ChipSpec> owners = ownersOf(opcode);
    Command foreign = owners.isEmpty() ? null : owners.get(0).command(opcode);
    boolean scrolls =
        foreign != null
            && owners.get(0).geometry().colour() == bench.geometry().colour()
            && (Bench.isScrollSetup(foreign)
                || foreign.action() == Action.START_SCROLL
                || foreign.action() == Action.SCROLL_CONTENT);
    bench.findings.add(
        Rule.UNKNOWN_COMMAND,
        opcode,
        scrolls ? Severity.WARNING : Severity.NOTE,
        bench.now(),
        () -> explainUnknown(opcode, owners, foreign, scrolls));
  }

  private Explanation explainUnknown(
      int opcode, List<ChipSpec> owners, @Nullable Command foreign, boolean scrolls) {
    String message = Text.hex(opcode) + "h is not a command of the " + bench.panel.chip() + ".";
    if (foreign == null) {
      return new Explanation(
          message,
          "It is ignored.",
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
    return new Explanation(
        message + " On the " + chips + " it is " + foreign.name() + ".",
        ignored + (scrolls ? "; the picture does not scroll." : "."),
        "Leave it out, or check that the driver is for this chip.");
  }

  /** The chips on which the opcode means one same thing, those most like this chip first. */
  private List<ChipSpec> ownersOf(int opcode) {
    List<ChipSpec> alike = new ArrayList<>();
    List<ChipSpec> others = new ArrayList<>();
    for (Chip chip : Chip.values()) {
      ChipSpec spec = ChipSpec.of(chip);
      if (spec.command(opcode) != null) {
        (spec.geometry().colour() == bench.geometry().colour() ? alike : others).add(spec);
      }
    }
    return alike.isEmpty() ? others : alike;
  }
}
