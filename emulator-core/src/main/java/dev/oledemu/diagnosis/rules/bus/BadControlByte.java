package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.intent.Oddity;
import dev.oledemu.diagnosis.intent.Segmenter;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Transfer;
import dev.oledemu.hardware.catalog.SetUpScore;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An I2C transfer does not start with a control byte, or goes on after one that announces a single
 * byte. Such a transfer can pass for a right one by chance, so the doubtful ones are mended too.
 */
public final class BadControlByte implements Check.OnTransfer {
  private static final String ADVICE = "Every transfer starts with 00 for commands or 40 for data.";

  /** The transfers are the rest of the one before each. */
  private static final String CONTINUED = "continued";

  /** The driver never sends a control byte. */
  private static final String NEVER_FRAMED = "never framed";

  /** Drivers send pixels in multiples of this, and fewer bytes say too little. */
  private static final int SHORTEST_PICTURE = 8;

  private final PanelState panel;
  private boolean lastWasData;

  public BadControlByte(PanelState panel) {
    this.panel = panel;
  }

  @Override
  public void transferEnded(Transfer transfer, Mistakes found) {
    lastWasData |= transfer.followsData();
    if (transfer.badControl() >= 0) {
      found.add(isMeantAsHeard(transfer) ? unusedBits(transfer) : mistake(transfer));
    } else if (transfer.length() > 0) {
      Change reframed = reframedIfDoubtful(transfer);
      if (reframed != null) {
        found.add(
            doubtful(transfer)
                .fix(ADVICE, reframed)
                .orFix(CONTINUED, ADVICE, List.of(reframed))
                .orFix(NEVER_FRAMED, ADVICE, List.of(reframed)));
      } else {
        lastWasData = transfer.announcesData();
        if (transfer.followsBadControl()) {
          found.add(
              doubtful(transfer).orFix(NEVER_FRAMED, ADVICE, List.of(asUnframed(transfer, 0))));
        }
      }
    }
  }

  /**
   * The change for a transfer that ends with a control byte which announces nothing, or whose
   * commands look like pixels; or null.
   */
  private @Nullable Change reframedIfDoubtful(Transfer transfer) {
    if ((transfer.at(0) & I2c.CONTINUATION) != 0) {
      return transfer.length() > 2 && transfer.endsWithControl() ? asStream(transfer) : null;
    }
    boolean pixels =
        !transfer.announcesData()
            && transfer.length() >= SHORTEST_PICTURE
            && commandsIn(transfer, 1) == 0
            && !Optional.ofNullable(panel.spec().command(transfer.at(1)))
                .filter(Command::isTable)
                .isPresent();
    return pixels || continuesData(transfer) ? reframe(transfer, 0, 0) : null;
  }

  /** Whether it comes after data, and none of the commands that it announces is one. */
  private boolean continuesData(Transfer transfer) {
    return lastWasData
        && !transfer.announcesData()
        && transfer.length() > 1
        && transfer.head().stream().skip(1).allMatch(each -> panel.spec().command(each) == null);
  }

  /**
   * Whether commands after 80 make sense with the next byte as a control byte, and none without.
   */
  private boolean isMeantAsHeard(Transfer transfer) {
    List<Integer> bytes = transfer.head();
    if (transfer.at(0) != I2c.CONTINUATION
        || bytes.size() <= 3
        || (transfer.at(2) & (I2c.CONTINUATION | I2c.DATA)) != 0) {
      return false;
    }
    List<Integer> heard = new ArrayList<>(bytes.subList(1, bytes.size()));
    heard.remove(1);
    Oddity oddity = new Oddity(panel);
    return oddity.of(heard) == 0 && oddity.of(bytes.subList(1, bytes.size())) > 0;
  }

  private static Mistake unusedBits(Transfer transfer) {
    String cause =
        "The control byte "
            + Text.hex(transfer.badControl())
            + " has unused bits set, so it acts as 00.";
    return Mistake.note(transfer.site(), cause, "None, if a real chip ignores them too (assumed).")
        .about("unused bits")
        .harmlessAsNote()
        .advice("Send 00 in its place.");
  }

  private static Mistake doubtful(Transfer transfer) {
    String cause =
        "A transfer is not framed as its bytes are meant, though it starts with what passes for a control byte.";
    return Mistake.warning(
            transfer.site(), cause, "Bytes are lost, and commands and data are mixed up.")
        .doubtful();
  }

  private Mistake mistake(Transfer transfer) {
    int bad = transfer.badControl();
    boolean lacksControl = !I2c.isControlByte(transfer.at(0));
    String cause =
        lacksControl
            ? "A transfer has no control byte: it starts with %s, which the chip takes for the control byte %s."
                .formatted(Text.hex(bad), Text.hex(bad & ~I2c.CONTROL_ZEROS))
            : "The control byte %s announces one byte, so the chip takes %s after it for another control byte."
                .formatted(Text.hex(transfer.at(0)), Text.hex(bad));
    String symptom = "The byte is lost, and those after it can be mistaken for commands or data.";
    Change unframed = asUnframed(transfer, 0);
    Change likeliest = lacksControl ? unframed : asStream(transfer);
    Change continued = reframe(transfer, 0, lastWasData ? 0 : Operation.Reframe.ALL);
    return Mistake.warning(transfer.site(), cause, symptom)
        .fix(ADVICE, likeliest)
        .orFix(CONTINUED, ADVICE, List.of(continued))
        .orFix(NEVER_FRAMED, ADVICE, List.of(unframed))
        .orFix("only the sure ones", ADVICE, List.of(likeliest))
        .orFix(
            "wrong first byte", ADVICE, List.of(lacksControl ? asUnframed(transfer, 1) : unframed));
  }

  private static Change asStream(Transfer transfer) {
    return reframe(transfer, 1, transfer.announcesData() ? 0 : Operation.Reframe.ALL);
  }

  private Change asUnframed(Transfer transfer, int skipped) {
    return reframe(transfer, skipped, commandsIn(transfer, skipped));
  }

  /** How many of its bytes look like commands. A byte or two alone are taken for parameters. */
  private int commandsIn(Transfer transfer, int skipped) {
    List<Integer> head = transfer.head();
    Segmenter.Part part = new Segmenter(panel, 1, head, transfer.length()).partAt(skipped);
    int length = transfer.length() - skipped;
    if (length <= 2
        || part.data() == 0
        || (transfer.length() == head.size()
            && SetUpScore.of(panel.spec(), head.subList(skipped, head.size())).opensWithSetUp())) {
      return Operation.Reframe.ALL;
    }
    return length % SHORTEST_PICTURE == 0 && !part.addressed() ? 0 : part.commands();
  }

  private static Change reframe(Transfer transfer, int skipped, int commands) {
    return new Change(transfer.number(), new Operation.Reframe(skipped, commands));
  }
}
