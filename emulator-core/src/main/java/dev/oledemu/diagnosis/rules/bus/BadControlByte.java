package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Reading;
import dev.oledemu.diagnosis.intent.Segmenter;
import dev.oledemu.diagnosis.intent.Site;
import dev.oledemu.diagnosis.intent.Transfer;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An I2C transfer does not start with a control byte, or goes on after one that announces a single
 * byte. Such a transfer can pass for a right one by chance, so the doubtful ones are gathered too,
 * for the edits that reframe them all.
 */
public final class BadControlByte extends Check implements Check.OnTransfer {
  private static final String ADVICE = "Every transfer starts with 00 for commands or 40 for data.";
  private static final int MOST_DOUBTFUL = 1024;
  private static final int SHORTEST_PICTURE = 8;

  /** Since the last bad transfer: those that make no sense as they are framed. */
  private final List<Change> doubtful = new ArrayList<>();

  /** And all, for a driver that never sends a control byte. */
  private final List<Change> others = new ArrayList<>();

  private @Nullable Site firstDoubtful;
  private boolean found;
  private boolean lastWasData;

  public BadControlByte(Bench bench) {
    super(bench);
  }

  @Override
  public void transferEnded(Transfer transfer) {
    if (transfer.badControl() >= 0) {
      report(transfer);
    } else if (transfer.length() > 0) {
      Change reframed = doubtful.size() < MOST_DOUBTFUL ? reframedIfDoubtful(transfer) : null;
      if (reframed != null) {
        doubtful.add(reframed);
        firstDoubtful = firstDoubtful == null ? transfer.site() : firstDoubtful;
      } else {
        lastWasData = (transfer.at(0) & I2c.DATA) != 0;
      }
      if ((found || reframed != null) && others.size() < MOST_DOUBTFUL) {
        others.add(reframed != null ? reframed : asUnframed(transfer, 0));
      }
    }
  }

  /** It ends with a control byte that announces nothing, or its commands look like pixels. */
  private @Nullable Change reframedIfDoubtful(Transfer transfer) {
    if ((transfer.at(0) & I2c.CONTINUATION) != 0) {
      return transfer.length() > 2 && transfer.endsWithControl() ? asStream(transfer) : null;
    }
    boolean pixels =
        transfer.at(0) == 0
            && transfer.length() >= SHORTEST_PICTURE
            && commandsIn(transfer, 1) == 0;
    return pixels ? reframe(transfer, 0, 0) : null;
  }

  private void report(Transfer transfer) {
    int bad = transfer.badControl();
    boolean lacksControl = !I2c.isControlByte(transfer.at(0));
    String cause =
        lacksControl
            ? "A transfer has no control byte: it starts with "
                + Text.hex(bad)
                + ", which the chip takes for the control byte "
                + Text.hex(bad & ~I2c.CONTROL_ZEROS)
                + "."
            : "The control byte "
                + Text.hex(transfer.at(0))
                + " announces one byte, so the chip takes "
                + Text.hex(bad)
                + " after it for another control byte.";
    Change unframed = asUnframed(transfer, 0);
    Change likeliest = lacksControl ? unframed : asStream(transfer);
    Change continued = reframe(transfer, 0, lastWasData ? 0 : Operation.Reframe.ALL);
    bench.findings.add(
        new Suspicion(
                Rule.BAD_CONTROL_BYTE,
                Severity.WARNING,
                transfer.site(),
                cause,
                "The byte is lost, and those after it can be mistaken for commands or data.")
            .fix(ADVICE, followedBy(doubtful, likeliest))
            .fix(ADVICE, followedBy(doubtful, continued))
            .fix(ADVICE, followedBy(others, unframed))
            .fix(ADVICE, likeliest)
            .fix(ADVICE, lacksControl ? asUnframed(transfer, 1) : unframed));
    found = true;
    doubtful.clear();
    others.clear();
  }

  @Override
  public void conclude(Findings verdict) {
    verdict.extend(Rule.BAD_CONTROL_BYTE, 0, List.of(doubtful, doubtful, others));
  }

  @Override
  public void guess(Findings hunches) {
    if (!found && firstDoubtful != null) {
      hunches.add(
          new Suspicion(
                  Rule.BAD_CONTROL_BYTE,
                  Severity.WARNING,
                  firstDoubtful,
                  "A transfer is not framed as its bytes are meant, though it starts with what passes for a control byte.",
                  "Bytes are lost, and commands and data are mixed up.")
              .fix(ADVICE, doubtful));
    }
  }

  private static List<Change> followedBy(List<Change> changes, Change last) {
    return Stream.concat(changes.stream(), Stream.of(last)).toList();
  }

  private static Change asStream(Transfer transfer) {
    return reframe(transfer, 1, (transfer.at(0) & I2c.DATA) == 0 ? Operation.Reframe.ALL : 0);
  }

  private Change asUnframed(Transfer transfer, int skipped) {
    return reframe(transfer, skipped, commandsIn(transfer, skipped));
  }

  /** How many of its bytes look like commands. A byte or two alone are taken for parameters. */
  private int commandsIn(Transfer transfer, int skipped) {
    Segmenter.Part part =
        bench.segmenter(1).partAt(transfer.head(), skipped, transfer.known(), transfer.length());
    int length = transfer.length() - skipped;
    if (length <= 2
        || part.data() == 0
        || (transfer.length() == transfer.known()
            && Reading.opensWithSetUp(
                bench.chip.spec(), transfer.head(), skipped, transfer.known()))) {
      return Operation.Reframe.ALL;
    }
    return length % 8 == 0 && !part.addressed() ? 0 : part.commands();
  }

  private static Change reframe(Transfer transfer, int skipped, int commands) {
    return new Change(transfer.number(), new Operation.Reframe(skipped, commands));
  }
}
