package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.diagnosis.intent.Payload;
import dev.oledemu.diagnosis.intent.Site;
import dev.oledemu.diagnosis.intent.Transfer;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Each piece of data opens with its own length, as from an SMBus block write or a USB bridge. */
public final class LengthByte extends Check implements Check.OnTransfer, Check.OnUpdate {
  private static final String ADVICE =
      "Use a plain I2C block write, such as write_i2c_block_data, in place of an SMBus one.";

  private static final String SYMPTOM =
      "The picture shifts further with each piece, and has short stray lines.";

  private final Findings cases = new Findings();

  /** The length bytes of command transfers that came since the last case. */
  private final List<Change> inCommands = new ArrayList<>();

  private boolean disproved;
  private boolean plainCommands;
  private boolean proved;

  public LengthByte(Bench bench) {
    super(bench);
  }

  @Override
  public void transferEnded(Transfer transfer) {
    if (disproved || !transfer.isStream()) {
      return;
    }
    int count = transfer.length() - 2;
    boolean counted = count > 0 && transfer.at(1) == count;
    Change drop = new Change(transfer.firstWord(), new Operation.Drop(1));
    if (transfer.at(0) != I2c.DATA) {
      plainCommands |= !counted;
      if (!plainCommands && inCommands.size() < 1024) {
        inCommands.add(
            new Change(transfer.firstWord(), new Operation.Replace(List.of(count), List.of())));
      }
    } else if (counted) {
      // A fill with the byte 0F in transfers of 16 proves nothing.
      proved |= transfer.at(2) != count;
      inCommands.add(drop);
      cases.add(
          new Suspicion(
                  Rule.LENGTH_BYTE,
                  Severity.ERROR,
                  new Site(
                      transfer.site().timeNs(),
                      transfer.site().place(),
                      Span.words(transfer.firstWord(), 1)),
                  "Each data transfer opens with its own length, here "
                      + Text.hex(count)
                      + ", as an SMBus block write sends it. The chip takes that for pixels.",
                  SYMPTOM)
              .atLeast(3)
              .fix(ADVICE, plainCommands ? List.of(drop) : List.copyOf(inCommands))
              .fix(ADVICE, drop));
      inCommands.clear();
    } else {
      disproved = true;
    }
  }

  /**
   * Other buses show no pieces, but their lengths lead from one to the next, and to the very end.
   */
  @Override
  public void judge(Update update, Findings findings) {
    Payload payload = bench.updates.payload();
    long surplus = update.words() - update.pictureWords();
    if (bench.bus.bus() == Bus.I2C || surplus < 3 || payload.length() != update.words()) {
      return;
    }
    List<Change> drops = new ArrayList<>();
    int next = 0;
    for (;
        next < payload.length() && drops.size() <= surplus;
        next += 1 + (payload.bytes()[next] & 0xFF)) {
      drops.add(new Change(update.wordAt(next), new Operation.Drop(1)));
    }
    if (next == payload.length() && drops.size() == surplus) {
      findings.add(
          new Suspicion(
                  Rule.LENGTH_BYTE,
                  Severity.ERROR,
                  update.siteOf(0, 1),
                  "The data comes in "
                      + surplus
                      + " pieces that each open with their own length. The chip takes that for pixels.",
                  SYMPTOM)
              .fix("Send only the payload of each piece.", drops));
    }
  }

  @Override
  public void conclude(Findings verdict) {
    if (proved && !disproved) {
      verdict.addAll(cases);
      verdict.extend(Rule.LENGTH_BYTE, 0, List.of(plainCommands ? List.of() : inCommands));
    }
  }
}
