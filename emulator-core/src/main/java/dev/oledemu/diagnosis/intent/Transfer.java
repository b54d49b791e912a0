package dev.oledemu.diagnosis.intent;

import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.i2c.I2c;

/** The I2C write that is under way. One object serves for them all. */
public final class Transfer {
  /** Enough for any set-up. */
  private static final int HEAD_BYTES = 96;

  private final byte[] head = new byte[HEAD_BYTES];
  private long number = -1;
  private int address;
  private long timeNs;
  private long place;
  private long firstWord;
  private int length;
  private int controlBytes;
  private int lastControl;
  private int badControl;
  private boolean open;

  public void start(int newAddress, long word, long nowNs, long newPlace) {
    number++;
    address = newAddress;
    firstWord = word;
    timeNs = nowNs;
    place = newPlace;
    length = 0;
    controlBytes = 0;
    lastControl = -1;
    badControl = -1;
    open = true;
  }

  public void end() {
    open = false;
  }

  public void addControl(int value) {
    controlBytes++;
    badControl = badControl < 0 && !I2c.isControlByte(value) ? value : badControl;
    add(value);
    lastControl = length;
  }

  public void add(int value) {
    if (length < HEAD_BYTES) {
      head[length] = (byte) value;
    }
    length++;
  }

  public void add(DataRun run) {
    if (length < HEAD_BYTES) {
      run.copyTo(head, length, Math.min(run.words(), HEAD_BYTES - length));
    }
    length = (int) Math.min(Integer.MAX_VALUE / 2, (long) length + run.words());
  }

  public boolean isOpen() {
    return open;
  }

  /** Its number among the writes to any device. */
  public long number() {
    return number;
  }

  public int address() {
    return address;
  }

  /** The number of the first word that it brings. */
  public long firstWord() {
    return firstWord;
  }

  /** The bytes after the address that the chip has heard, control bytes included. */
  public int length() {
    return length;
  }

  /** The first of those bytes, up to {@link #known}. They are not to be changed. */
  public byte[] head() {
    return head;
  }

  public int known() {
    return Math.min(length, HEAD_BYTES);
  }

  public int at(int index) {
    return head[index] & 0xFF;
  }

  /** Whether it is the control byte 00 or 40, and words after it. */
  public boolean isStream() {
    return controlBytes == 1 && length > 1 && badControl < 0 && (at(0) & I2c.CONTINUATION) == 0;
  }

  public boolean endsWithControl() {
    return lastControl == length;
  }

  /** The first byte that was taken for a control byte and is none, or -1. */
  public int badControl() {
    return badControl;
  }

  public Site site() {
    return new Site(timeNs, place, Span.transfers(number, 1));
  }
}
