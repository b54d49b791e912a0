package dev.oledemu.capture;

import dev.oledemu.capture.file.Gate;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.model.BusFault;
import dev.oledemu.model.Loss;
import dev.oledemu.model.Traffic;
import dev.oledemu.text.Text;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Passes traffic on up to a time, and keeps track of who was written to, before and after it. */
final class TrafficGate extends Gate {
  private static final int RAW_BYTES = 48;

  private final long closesNs;
  private final Set<Integer> addressesWritten = new TreeSet<>();
  private final Set<Integer> addressesRead = new TreeSet<>();
  private boolean open = true;
  private boolean sawWord;
  private boolean sawReset;
  private boolean sawTransfer;
  private int address;
  private int bytesInTransfer;
  private final ByteArrayOutputStream firstRawBytes = new ByteArrayOutputStream();
  private boolean sawLoss;

  TrafficGate(Traffic target, long closesNs) {
    super(target);
    this.closesNs = closesNs;
  }

  boolean sawBothDisplays() {
    return addressesWritten.containsAll(List.of(I2c.ADDRESS_LOW, I2c.ADDRESS_HIGH));
  }

  /** Whether a word or a byte was sent to a display, which on I2C may have a known address. */
  boolean reached(@Nullable Integer display) {
    return sawWord
        || (display == null
            ? addressesWritten.stream().anyMatch(I2c::isDisplay)
            : addressesWritten.contains(display));
  }

  /** A clause on where the traffic went instead, or nothing. */
  String otherTraffic(@Nullable Integer display) {
    if (sawLoss) {
      return " that can be read; 'oledemu check' says what is lost";
    }
    if (!addressesWritten.isEmpty()) {
      return "; the I2C writes go to "
          + Text.hex(List.copyOf(addressesWritten))
          + ", not to "
          + (display == null ? "3C or 3D" : Text.hex(display));
    }
    return addressesRead.isEmpty()
        ? ""
        : "; there are only I2C reads, from " + Text.hex(List.copyOf(addressesRead));
  }

  /** The first bytes that may be no words to the chip: those on I2C, and those it missed. */
  byte[] firstRawBytes() {
    return firstRawBytes.toByteArray();
  }

  /** Whether an I2C write began, to any device, or something was lost. */
  boolean sawTransfer() {
    return sawTransfer || sawLoss;
  }

  boolean sawReset() {
    return sawReset;
  }

  @Override
  public void write(long timeNs, boolean data, int word) {
    sawWord = true;
    super.write(timeNs, data, word);
  }

  @Override
  public void i2cStart(long timeNs, int address) {
    this.address = address;
    bytesInTransfer = 0;
    sawTransfer = true;
    super.i2cStart(timeNs, address);
  }

  @Override
  public void i2cWrite(long timeNs, int value) {
    if (bytesInTransfer++ == 0) {
      addressesWritten.add(address);
    }
    if (I2c.isDisplay(address)) {
      keep(value);
    }
    super.i2cWrite(timeNs, value);
  }

  @Override
  public void i2cRead(long timeNs, int address, int expected) {
    addressesRead.add(address);
    super.i2cRead(timeNs, address, expected);
  }

  @Override
  public void reset(long timeNs, long widthNs) {
    sawReset = true;
    super.reset(timeNs, widthNs);
  }

  @Override
  public void missed(long timeNs, BusFault cause, boolean data, int word) {
    sawWord = true;
    keep(word);
    super.missed(timeNs, cause, data, word);
  }

  @Override
  public void lost(Loss loss, long neededHz) {
    sawLoss = true;
    super.lost(loss, neededHz);
  }

  private void keep(int value) {
    if (firstRawBytes.size() < RAW_BYTES) {
      firstRawBytes.write(value);
    }
  }

  @Override
  public boolean isOpen() {
    return open;
  }

  @Override
  protected boolean passes(long timeNs) {
    open = timeNs <= closesNs;
    return open;
  }
}
