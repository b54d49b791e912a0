package dev.oledemu.diagnosis.edit;

import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.model.Edit;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Traffic;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Changes the addresses, the bounds and the control bytes of I2C transfers. */
final class TransferEditor extends Editor {
  private final Schedule schedule;
  private final Map<Integer, Integer> newAddresses = new HashMap<>();
  private long transfersIn;
  private long transfersOut;
  private int address;
  private int bytes;
  private Operation.@Nullable Reframe reframe;
  private boolean joining;

  TransferEditor(Edit edit, Link link, Traffic out) {
    super(link, out);
    schedule = new Schedule(edit);
  }

  @Override
  public void write(long timeNs, boolean data, int word) {
    out.write(at(timeNs), data, word);
  }

  @Override
  public void i2cStart(long timeNs, int stated) {
    boolean joined = joining;
    joining = false;
    reframe = null;
    bytes = 0;
    while (schedule.nextAt() <= transfersIn) {
      begin(schedule.take());
    }
    transfersIn++;
    if (!joined) {
      address = newAddresses.getOrDefault(stated, stated);
      start(at(timeNs));
    }
  }

  private void begin(Operation operation) {
    int made = 1;
    if (operation instanceof Operation.Readdress readdress) {
      newAddresses.put(readdress.from(), readdress.to());
    } else if (operation instanceof Operation.Reframe wanted) {
      reframe = wanted;
      made = wanted.commands() == 0 || wanted.commands() == Operation.Reframe.ALL ? 1 : 2;
    } else {
      joining = true;
    }
    making(Span.transfers(transfersOut, made));
  }

  @Override
  public void i2cWrite(long timeNs, int value) {
    if (reframe != null) {
      int position = bytes++ - reframe.skipped();
      if (position < 0) {
        return;
      }
      if (position > 0 && position == reframe.commands()) {
        out.i2cStop(latestNs());
        start(added());
      }
      if (position == 0 || position == reframe.commands()) {
        out.i2cWrite(added(), I2c.streamOf(position == reframe.commands()));
      }
    }
    out.i2cWrite(at(timeNs), value);
  }

  @Override
  public void i2cStop(long timeNs) {
    if (!joining) {
      out.i2cStop(at(timeNs));
    }
  }

  @Override
  void flush() {
    if (joining) {
      out.i2cStop(latestNs());
    }
  }

  private void start(long timeNs) {
    transfersOut++;
    out.i2cStart(timeNs, address);
  }
}
