package dev.oledemu.capture.bytes;

import dev.oledemu.capture.bytes.ByteSurvey.Plan;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Traffic;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Plays bare bytes in the readings that the survey chose, at the bus's default clock. */
final class BytePlayer implements ByteSink {
  private final Bus bus;
  private final int displayAddress;
  private final Iterator<Plan> plans;
  private final Traffic traffic;
  private final Timeline timeline;
  private ByteKind blockReading = ByteKind.COMMANDS;
  private ByteKind reading = ByteKind.COMMANDS;
  private @Nullable TransferSplitter splitter;
  private boolean isLabelled;
  private boolean inTransfer;

  BytePlayer(Input input, Bus bus, List<Plan> plans, Traffic traffic) {
    this.bus = bus;
    this.displayAddress = Objects.requireNonNullElse(input.options().address(), I2c.ADDRESS_LOW);
    this.plans = plans.iterator();
    this.traffic = traffic;
    this.timeline = new Timeline(input, bus, traffic);
  }

  @Override
  public void block(long place) throws BadInputException {
    endBlock();
    Plan plan = plans.hasNext() ? plans.next() : new Plan(blockReading, false);
    blockReading = plan.reading();
    reading = blockReading;
    isLabelled = false;
    splitter = plan.split() ? new TransferSplitter(this::splitValue) : null;
  }

  @Override
  public void line(ByteKind label) throws BadInputException {
    if (splitter != null && label == ByteKind.AUTO && !isLabelled) {
      return;
    }
    endBlock();
    isLabelled = label != ByteKind.AUTO;
    reading = isLabelled ? label : blockReading;
  }

  @Override
  public void place(long place) {
    timeline.place(place);
  }

  @Override
  public void stamp(long stampNs) throws BadInputException {
    timeline.stamp(stampNs);
  }

  @Override
  public void value(int value) throws BadInputException {
    if (splitter == null || isLabelled) {
      send(value);
    } else {
      splitter.value(value);
    }
  }

  void endBlock() throws BadInputException {
    if (splitter != null) {
      splitter.flush();
    }
    endTransfer();
  }

  private void splitValue(long position, int value) throws BadInputException {
    if (position == 0) {
      endTransfer();
    }
    send(value);
  }

  private void send(int value) throws BadInputException {
    if (bus != Bus.I2C) {
      traffic.write(timeline.word(), reading == ByteKind.DATA, value);
      return;
    }
    if (!inTransfer) {
      inTransfer = true;
      if (reading == ByteKind.I2C) {
        // No 7-bit address is as high as 78, so from there on the byte includes R/W#.
        traffic.i2cStart(timeline.word(), value >= 0x78 ? value >> 1 : value);
        return;
      }
      traffic.i2cStart(timeline.word(), displayAddress);
      if (reading != ByteKind.CONTROL) {
        traffic.i2cWrite(timeline.word(), I2c.streamOf(reading == ByteKind.DATA));
      }
    }
    traffic.i2cWrite(timeline.word(), value);
  }

  private void endTransfer() {
    if (inTransfer) {
      traffic.i2cStop(timeline.nowNs());
      inTransfer = false;
    }
  }
}
