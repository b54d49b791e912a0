package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Site;
import dev.oledemu.diagnosis.intent.Transfer;
import dev.oledemu.hardware.bus.BusObserver;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;

/** The traffic goes to an I2C address that the chip does not answer. */
public final class WrongAddress extends Check implements BusObserver, Check.OnTransfer {
  /** A scan tries each address once, and goes on. A driver that gets no answer keeps trying. */
  private static final int UNANSWERED_IN_A_ROW = 2;

  private final Map<Integer, Site> written = new LinkedHashMap<>();
  private final Map<Integer, Site> unanswered = new LinkedHashMap<>();
  private int lastProbed = -1;
  private int inARow;

  public WrongAddress(Bench bench) {
    super(bench);
  }

  @Override
  public void otherDeviceWritten(int address) {
    written.computeIfAbsent(address, key -> bench.transfer.site());
  }

  @Override
  public void transferEnded(Transfer transfer) {
    int address = transfer.address();
    if (transfer.length() == 0 && !bench.bus.acknowledges(address)) {
      inARow = address == lastProbed ? inARow + 1 : 1;
      lastProbed = address;
      if (inARow >= UNANSWERED_IN_A_ROW
          || (transfer.number() == 0 && (I2c.isDisplay(address) || I2c.isDisplay(address >> 1)))) {
        unanswered.putIfAbsent(address, transfer.site());
      }
    }
  }

  @Override
  public void conclude(Findings verdict) {
    boolean served = bench.words() > 0;
    Map<Integer, Site> tried = new LinkedHashMap<>(written);
    if (!served) {
      unanswered.forEach(tried::putIfAbsent);
    }
    tried.entrySet().stream()
        .filter(entry -> !served || isNearMiss(entry.getKey()))
        .min(Comparator.comparing(entry -> !isNearMiss(entry.getKey())))
        .ifPresent(entry -> report(verdict, entry.getKey(), entry.getValue(), served));
  }

  private static boolean isNearMiss(int address) {
    return I2c.isDisplay(address) || I2c.isDisplay(address >> 1) || address == I2c.ADDRESS_LOW >> 1;
  }

  private void report(Findings verdict, int address, Site site, boolean served) {
    int own = bench.bus.address();
    String answered = own == I2c.EITHER_ADDRESS ? "3C or 3D" : Text.hex(own);
    boolean hasBytes = written.containsKey(address);
    String cause =
        (hasBytes
                ? "Bytes go to I2C address " + Text.hex(address) + ", but"
                : "Nobody answers I2C address "
                    + Text.hex(address)
                    + ", so the driver sends nothing after it;")
            + " this display is at "
            + answered
            + "."
            + (I2c.isDisplay(address >> 1)
                ? " That is the 8-bit form that boards have printed on them, used as a 7-bit address."
                : "");
    Suspicion suspicion =
        new Suspicion(
                Rule.WRONG_ADDRESS,
                served ? Severity.NOTE : Severity.ERROR,
                site,
                cause,
                served
                    ? "They are ignored here, and may be for a second display."
                    : "The panel stays dark.")
            .advice(
                "To reach this display, use the 7-bit address "
                    + answered
                    + "."
                    + (I2c.isDisplay(address) && !served
                        ? " If your module is at "
                            + Text.hex(address)
                            + ", give --address "
                            + Text.hex(address)
                            + "."
                        : ""))
            .harmlessAsNote();
    if (!served && hasBytes && isNearMiss(address)) {
      int right =
          own != I2c.EITHER_ADDRESS
              ? own
              : I2c.isDisplay(address >> 1) ? address >> 1 : I2c.ADDRESS_LOW;
      suspicion
          .with(Suspicion.Trait.HIDES_OTHERS)
          .fix("", new Change(site.span().first(), new Operation.Readdress(address, right)));
    }
    if (!served) {
      verdict.withdraw(Rule.NOTHING_SENT, 0);
    }
    verdict.add(suspicion);
  }
}
