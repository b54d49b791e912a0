package dev.oledemu.diagnosis.rules.motion;

import static dev.oledemu.hardware.spec.Register.SCROLL_COLUMN_START;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Sent;
import dev.oledemu.hardware.chip.Instruction;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;

/**
 * The SSD1306's datasheet ends a horizontal scroll set-up with the dummies 00 and FF, and real
 * chips take them for a start and an end column (reported). The FF shows that the driver meant
 * dummies.
 */
public final class ScrollColumns extends Check implements Check.OnCommand {
  public ScrollColumns(Bench bench) {
    super(bench);
  }

  @Override
  public boolean hears(Command command) {
    return command.carries(SCROLL_COLUMN_START);
  }

  @Override
  public void executed(Instruction instruction) {
    int start = bench.registers().get(SCROLL_COLUMN_START);
    int last = instruction.command().length() - 1;
    if (instruction.byteAt(last) == 0xFF && start > bench.glass().left()) {
      Sent sent = bench.history.latest();
      bench.findings.add(
          new Suspicion(
                  Rule.SCROLL_COLUMNS,
                  Severity.WARNING,
                  sent.site(),
                  "Parameter "
                      + (last - 1)
                      + " of "
                      + sent.title()
                      + " is "
                      + Text.hex(start)
                      + ". It is no dummy: the scroll starts at that column.",
                  "The first "
                      + (start == 1 ? "column does" : start + " columns do")
                      + " not scroll.")
              .fix("", sent.with(SCROLL_COLUMN_START, 0)));
    }
  }
}
