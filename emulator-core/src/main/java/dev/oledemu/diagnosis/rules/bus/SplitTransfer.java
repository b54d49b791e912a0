package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.diagnosis.observe.Site;
import dev.oledemu.diagnosis.observe.Transfer;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A control byte goes out in a transfer of its own, and its bytes in the next. Working drivers send
 * a lone control byte too, but follow it with another.
 */
public final class SplitTransfer implements Check.OnTransfer {
  private @Nullable Site lone;
  private int control;

  @Override
  public void transferEnded(Transfer transfer, Mistakes found) {
    Site first = lone;
    lone = null;
    if (first != null && transfer.length() > 0 && transfer.number() == first.span().end()) {
      Mistake mistake = mistake(first, transfer);
      // The payload may start with what passes for a control byte.
      found.add(transfer.badControl() >= 0 ? mistake : mistake.doubtful());
    } else if (transfer.length() == 1 && transfer.badControl() < 0) {
      lone = transfer.site();
      control = transfer.at(0);
    }
  }

  private Mistake mistake(Site first, Transfer second) {
    String cause =
        "The control byte %s and its payload are in separate transfers. After the new START, the chip takes %s for a control byte."
            .formatted(Text.hex(control), Text.hex(second.at(0)));
    String advice =
        "Send the control byte and its payload in one write, with no STOP or repeated START between them.";
    Site pair = first.covering(Span.transfers(first.span().first(), 2));
    return Mistake.warning(pair, cause, "Bytes are lost, and commands and data are mixed up.")
        .fix(advice, new Change(first.span().first(), new Operation.Join()));
  }
}
