package dev.oledemu.diagnosis.rules.command;

import static dev.oledemu.hardware.spec.Register.FILL_COLOUR;
import static dev.oledemu.hardware.spec.Register.LINE_COLOUR;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Sent;
import dev.oledemu.hardware.chip.Instruction;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Field;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import java.util.ArrayList;
import java.util.List;

/** Drawing commands take red and blue in bits 5 to 1, and get them in bits 4 to 0. */
public final class UnshiftedColour extends Check implements Check.OnCommand {
  private static final int FIVE_BITS = 0x1F;

  private final Findings cases = new Findings();
  private boolean sawFullScale;
  private boolean disproved;

  public UnshiftedColour(Bench bench) {
    super(bench);
  }

  @Override
  public boolean hears(Command command) {
    return command.carries(LINE_COLOUR);
  }

  @Override
  public void executed(Instruction instruction) {
    if (disproved) {
      return;
    }
    Sent sent = bench.history.latest();
    List<Integer> shifted = new ArrayList<>(sent.bytes());
    for (Field field : instruction.command().fields()) {
      if ((field.register() == LINE_COLOUR || field.register() == FILL_COLOUR)
          && (field.mask() & 1) == 0) {
        int value = instruction.byteAt(field.position());
        disproved |= value > FIVE_BITS;
        sawFullScale |= value == FIVE_BITS;
        shifted.set(field.position(), value << 1);
      }
    }
    if (!disproved && !shifted.equals(sent.bytes())) {
      cases.add(
          new Suspicion(
                  Rule.UNSHIFTED_COLOUR,
                  Severity.WARNING,
                  sent.site(),
                  "Red and blue in drawing commands reach 1F and never pass it, so they are probably 5-bit values that were not shifted left. The chip takes bits 5 to 1.",
                  "Shapes have half their red and blue, so white is greenish.")
              .fix("Shift red and blue left by one bit.", sent.replacedBy(shifted)));
    }
  }

  @Override
  public void conclude(Findings verdict) {
    if (sawFullScale && !disproved) {
      verdict.addAll(cases);
    }
  }
}
