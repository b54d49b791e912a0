package dev.oledemu.diagnosis.rules.motion;

import static dev.oledemu.hardware.spec.Register.SCROLL_COLUMN_START;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Sent;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Instruction;
import dev.oledemu.text.Text;

/**
 * The SSD1306's datasheet ends a horizontal scroll set-up with the dummies 00 and FF, and real
 * chips take them for a start and an end column (reported). The FF shows that the driver meant
 * dummies.
 */
public record ScrollColumns(PanelState panel, TrafficSoFar traffic) implements Check.OnCommand {
  @Override
  public boolean hears(Command command) {
    return command.carries(SCROLL_COLUMN_START);
  }

  @Override
  public void executed(Instruction instruction, Mistakes found) {
    int start = panel.registers().get(SCROLL_COLUMN_START);
    Sent sent = traffic.history().latest();
    if (sent.lastByte() == 0xFF && start > panel.area().left()) {
      String cause =
          "Parameter %s of %s is %s. It is no dummy: the scroll starts at that column."
              .formatted(sent.bytes().size() - 2, sent.title(), Text.hex(start));
      String symptom =
          "The first " + (start == 1 ? "column does" : start + " columns do") + " not scroll.";
      found.add(
          Mistake.warning(sent.site(), cause, symptom).fix("", sent.with(SCROLL_COLUMN_START, 0)));
    }
  }
}
