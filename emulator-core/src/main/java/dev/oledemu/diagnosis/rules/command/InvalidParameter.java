package dev.oledemu.diagnosis.rules.command;

import static dev.oledemu.hardware.spec.Register.COLUMN_END;
import static dev.oledemu.hardware.spec.Register.VCC_SELECT;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Reading;
import dev.oledemu.diagnosis.intent.Sent;
import dev.oledemu.hardware.chip.Instruction;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Limit;
import dev.oledemu.model.Change;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A parameter is outside what the datasheet lists, or too large for its field. */
public final class InvalidParameter extends Check implements Check.OnCommand {
  /** Keeps the cases that working drivers do not send apart from those that they do. */
  private static final int UNCOMMON = 0x100;

  private static final String NO_HARM =
      "The picture is unharmed: working drivers send such values.";

  public InvalidParameter(Bench bench) {
    super(bench);
  }

  @Override
  public boolean hears(Command command) {
    return command.length() > 1 || !command.limits().isEmpty();
  }

  @Override
  public void executed(Instruction instruction) {
    Command command = instruction.command();
    Limit broken = command.brokenLimit(bench.registers());
    int odd = 0;
    for (int position = command.length() - 1; position > 0; position--) {
      if (Reading.overflows(command, position, instruction.byteAt(position))) {
        reportOverflow(
            bench.history.latest(), command, position, broken != null && !broken.tolerated());
        return;
      }
      odd =
          command.parameters().get(position - 1).matches(instruction.byteAt(position))
              ? odd
              : position;
    }
    if (broken != null && !broken.tolerated()) {
      Sent sent = bench.history.latest();
      bench.findings.add(
          suspicion(
                  sent,
                  Severity.WARNING,
                  "the datasheet requires that " + broken.text(),
                  "What a real chip does with it is not known.")
              .about(command.opcode() | UNCOMMON)
              .advice("Follow the datasheet.")
              .fix("", clamped(sent, command))
              .fix(
                  "",
                  validForm(command)
                      .map(bytes -> List.of(sent.replacedBy(bytes)))
                      .orElse(List.of())));
    } else if ((broken != null || odd > 0)
        && !bench.findings.countAgain(Rule.INVALID_PARAMETER, command.opcode())) {
      String demand =
          broken != null
              ? "the datasheet requires that " + broken.text()
              : "the datasheet draws parameter "
                  + odd
                  + " as "
                  + command.parameters().get(odd - 1).text().replaceAll("[^01]", "x");
      bench.findings.add(
          suspicion(bench.history.latest(), Severity.NOTE, demand, NO_HARM)
              .about(command.opcode())
              .harmlessAsNote()
              .advice(
                  "No change is needed, but it is safest to follow the datasheet"
                      + validForm(command).map(bytes -> ", as in " + Text.hex(bytes)).orElse("")
                      + "."));
    }
  }

  private void reportOverflow(Sent sent, Command command, int position, boolean invalid) {
    int free = command.parameters().get(position - 1).free();
    List<Integer> masked = new ArrayList<>(sent.bytes());
    masked.set(position, masked.get(position) & ~free);
    List<Integer> highest = new ArrayList<>(sent.bytes());
    highest.set(position, 0xFF & ~free);
    bench.findings.add(
        suspicion(
                sent,
                invalid ? Severity.WARNING : Severity.NOTE,
                Text.hex(sent.bytes().get(position))
                    + " is out of range, as parameter "
                    + position
                    + " has only "
                    + Text.count(Integer.bitCount(~free & 0xFF), "bit"),
                "The chip drops the high bits here, and takes it as "
                    + Text.hex(masked)
                    + ". A real one may not.")
            .about(command.opcode() | UNCOMMON)
            .fix("", sent.replacedBy(masked))
            .fix("", sent.replacedBy(highest)));
  }

  /** The command with its columns brought back within RAM. */
  private List<Change> clamped(Sent sent, Command command) {
    int last = bench.geometry().columns() - 1;
    return command.carries(COLUMN_END) && sent.valueOf(COLUMN_END) > last
        ? List.of(sent.with(COLUMN_END, last))
        : List.of();
  }

  /** The same command without its stray bits, or else with the usual or the reset values. */
  private Optional<List<Integer>> validForm(Command command) {
    List<Integer> sent = bench.history.latest().bytes();
    return Stream.of(bench.registers(), bench.usual.registers(), bench.chip.spec().resetValues())
        .filter(values -> command.brokenLimit(values) == null)
        .map(
            values ->
                Stream.concat(
                        Stream.of(sent.get(0)),
                        Text.listOf(command.encode(values)).stream().skip(1))
                    .toList())
        .filter(bytes -> !bytes.equals(sent))
        .findFirst();
  }

  private static Suspicion suspicion(Sent sent, Severity severity, String demand, String symptom) {
    return new Suspicion(
        Rule.INVALID_PARAMETER,
        severity,
        sent.site(),
        sent.hex() + " (" + Objects.requireNonNull(sent.command()).name() + "): " + demand + ".",
        symptom);
  }

  @Override
  public void conclude(Findings verdict) {
    if (bench.isOn() && bench.words() > 0 && bench.registers().isSet(VCC_SELECT)) {
      verdict.add(
          new Suspicion(
                  Rule.INVALID_PARAMETER,
                  Severity.NOTE,
                  bench.whereSet(),
                  "The display is on with the master configuration at a reserved value.",
                  "It is lit here, but the datasheet does not promise that.")
              .about(-1)
              .fix("The datasheet requires it before AF.", bench.remedies.set(VCC_SELECT, 0)));
    }
  }
}
