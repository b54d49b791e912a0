package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.diagnosis.intent.Site;
import dev.oledemu.diagnosis.intent.Transfer;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A control byte goes out in a transfer of its own, and its bytes in the next. Working drivers send
 * a lone control byte too, but follow it with another.
 */
public final class SplitTransfer extends Check implements Check.OnTransfer {
  private static final int MOST_WAITING = 1024;

  /** Pairs whose second transfer starts with what could be a control byte. */
  private final List<Change> doubtful = new ArrayList<>();

  private @Nullable Site lone;
  private int control;

  public SplitTransfer(Bench bench) {
    super(bench);
  }

  @Override
  public void transferEnded(Transfer transfer) {
    Site first = lone;
    lone = null;
    if (first != null && transfer.length() > 0 && transfer.number() == first.span().first() + 1) {
      judgePair(first, transfer);
    } else if (transfer.length() == 1 && transfer.badControl() < 0) {
      lone = transfer.site();
      control = transfer.at(0);
    }
  }

  private void judgePair(Site first, Transfer second) {
    if (doubtful.size() < MOST_WAITING) {
      doubtful.add(new Change(first.span().first(), new Operation.Join()));
    }
    if (second.badControl() >= 0) {
      bench.findings.add(
          new Suspicion(
                  Rule.SPLIT_TRANSFER,
                  Severity.WARNING,
                  new Site(first.timeNs(), first.place(), Span.transfers(first.span().first(), 2)),
                  "The control byte "
                      + Text.hex(control)
                      + " and its payload are in separate transfers. After the new START, the chip takes "
                      + Text.hex(second.at(0))
                      + " for a control byte.",
                  "Bytes are lost, and commands and data are mixed up.")
              .fix(
                  "Send the control byte and its payload in one write, with no STOP or repeated START between them.",
                  List.copyOf(doubtful)));
      doubtful.clear();
    }
  }

  @Override
  public void conclude(Findings verdict) {
    verdict.extend(Rule.SPLIT_TRANSFER, 0, List.of(doubtful));
  }
}
