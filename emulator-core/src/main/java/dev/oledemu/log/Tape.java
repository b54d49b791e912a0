package dev.oledemu.log;

import dev.oledemu.model.BusFault;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Loss;
import dev.oledemu.model.Replayable;
import dev.oledemu.model.Traffic;
import java.util.Arrays;
import java.util.List;

/** Traffic held in memory, at 12 bytes an event, up to a limit. */
public final class Tape implements Traffic, Replayable {
  private static final int FIRST_CAPACITY = 1024;
  private static final int KIND_SHIFT = 28;
  private static final int FLAG = 1 << 27;

  /** An 18-bit word fits below this, and so does a byte with its I2C address above it. */
  private static final int FAULT_SHIFT = 19;

  private static final int VALUE_MASK = (1 << FAULT_SHIFT) - 1;
  private static final int FAULT_MASK = 0xFF;
  private static final int ADDRESS_SHIFT = 9;
  private static final int BYTE_MASK = (1 << ADDRESS_SHIFT) - 1;

  private static final int WRITE = 0;
  private static final int READ = 1;
  private static final int I2C_START = 2;
  private static final int I2C_WRITE = 3;
  private static final int I2C_STOP = 4;
  private static final int I2C_READ = 5;
  private static final int RESET = 6;
  private static final int IDLE = 7;
  private static final int PLACE = 8;
  private static final int MEASURED = 9;
  private static final int MISSED = 10;
  private static final int LOST = 11;

  /** A second number for the event before. */
  private static final int MORE = 12;

  private static final List<BusTiming> TIMINGS = List.of(BusTiming.values());
  private static final List<BusFault> FAULTS = List.of(BusFault.values());
  private static final List<Loss> LOSSES = List.of(Loss.values());

  private final int limit;
  private int[] events = new int[FIRST_CAPACITY];
  private long[] numbers = new long[FIRST_CAPACITY];
  private int size;
  private boolean overflowed;

  /** A tape that forgets everything once it is given more events than this. */
  public Tape(int limit) {
    this.limit = limit;
  }

  public boolean overflowed() {
    return overflowed;
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }

  @Override
  public void play(Traffic traffic) {
    for (int i = 0; i < size; i++) {
      int event = events[i];
      int value = event & VALUE_MASK;
      boolean flag = (event & FLAG) != 0;
      long number = numbers[i];
      switch (event >>> KIND_SHIFT) {
        case WRITE -> traffic.write(number, flag, value);
        case READ -> traffic.read(number, flag, value + ANY_VALUE);
        case I2C_START -> traffic.i2cStart(number, value);
        case I2C_WRITE -> traffic.i2cWrite(number, value);
        case I2C_STOP -> traffic.i2cStop(number);
        case I2C_READ ->
            traffic.i2cRead(number, value >> ADDRESS_SHIFT, (value & BYTE_MASK) + ANY_VALUE);
        case RESET -> traffic.reset(number, numbers[i + 1]);
        case IDLE -> traffic.idle(number);
        case PLACE -> traffic.place(number);
        case MEASURED -> traffic.measured(TIMINGS.get(value), number, numbers[i + 1]);
        case MISSED ->
            traffic.missed(number, FAULTS.get(event >> FAULT_SHIFT & FAULT_MASK), flag, value);
        case LOST -> traffic.lost(LOSSES.get(value), number);
        default -> {}
      }
    }
  }

  @Override
  public void write(long timeNs, boolean data, int word) {
    add(WRITE, (data ? FLAG : 0) | (word & VALUE_MASK), timeNs);
  }

  @Override
  public void read(long timeNs, boolean data, int expected) {
    add(READ, (data ? FLAG : 0) | ((expected - ANY_VALUE) & VALUE_MASK), timeNs);
  }

  @Override
  public void i2cStart(long timeNs, int address) {
    add(I2C_START, address & VALUE_MASK, timeNs);
  }

  @Override
  public void i2cWrite(long timeNs, int value) {
    add(I2C_WRITE, value & 0xFF, timeNs);
  }

  @Override
  public void i2cStop(long timeNs) {
    add(I2C_STOP, 0, timeNs);
  }

  @Override
  public void i2cRead(long timeNs, int address, int expected) {
    add(
        I2C_READ,
        (address << ADDRESS_SHIFT & VALUE_MASK) | ((expected - ANY_VALUE) & BYTE_MASK),
        timeNs);
  }

  @Override
  public void reset(long timeNs, long widthNs) {
    add(RESET, 0, timeNs);
    add(MORE, 0, widthNs);
  }

  @Override
  public void idle(long timeNs) {
    add(IDLE, 0, timeNs);
  }

  @Override
  public void place(long place) {
    add(PLACE, 0, place);
  }

  @Override
  public void measured(BusTiming timing, long measuredNs, long resolutionNs) {
    add(MEASURED, TIMINGS.indexOf(timing), measuredNs);
    add(MORE, 0, resolutionNs);
  }

  @Override
  public void missed(long timeNs, BusFault cause, boolean data, int word) {
    add(
        MISSED,
        (data ? FLAG : 0) | FAULTS.indexOf(cause) << FAULT_SHIFT | (word & VALUE_MASK),
        timeNs);
  }

  @Override
  public void lost(Loss loss, long neededHz) {
    add(LOST, LOSSES.indexOf(loss), neededHz);
  }

  private void add(int kind, int bits, long number) {
    if (size < events.length || grow()) {
      events[size] = kind << KIND_SHIFT | bits;
      numbers[size++] = number;
    }
  }

  private boolean grow() {
    if (!overflowed) {
      overflowed = size >= limit;
      size = overflowed ? 0 : size;
      events = Arrays.copyOf(events, Math.min(limit, 2 * size));
      numbers = Arrays.copyOf(numbers, events.length);
    }
    return !overflowed;
  }
}
