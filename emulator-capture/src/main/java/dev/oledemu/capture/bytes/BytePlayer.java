package dev.oledemu.capture.bytes;

import dev.oledemu.capture.bytes.ByteSurvey.Plan;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.hardware.spec.Action;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Command;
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

  /** The chip, if unlabelled parameters are to go with D/C# high. */
  private final @Nullable ChipSpec gated;

  private int parametersDue;

  /** Whether the last unlabelled command has shut RAM. */
  private boolean isShut;

  BytePlayer(Input input, Bus bus, List<Plan> plans, @Nullable ChipSpec gated, Traffic traffic) {
    this.gated = gated;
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

  /** Gives parameters D/C# high, and opens RAM for a picture that follows commands. */
  private void sendGated(ChipSpec chip, int value) throws BadInputException {
    boolean data = true;
    if (reading == ByteKind.DATA) {
      for (int opcode : isShut ? chip.encodeWriteRam() : List.<Integer>of()) {
        traffic.write(timeline.word(), false, opcode);
      }
      isShut = false;
      parametersDue = 0;
    } else if (parametersDue > 0) {
      parametersDue--;
    } else {
      Command command = chip.command(value);
      parametersDue = command == null ? 0 : command.length() - 1;
      isShut = command == null || command.action() != Action.WRITE_RAM;
      data = false;
    }
    traffic.write(timeline.word(), data, value);
  }

  private void send(int value) throws BadInputException {
    if (gated != null && !isLabelled) {
      sendGated(gated, value);
      return;
    }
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
