package dev.oledemu.diagnosis.observe;

import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.text.ByteList;
import java.util.List;

/** The latest I2C write. One object serves for them all. */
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
  private int lastControl = -1;
  private int badControl = -1;
  private boolean open;
  private boolean followsData;
  private boolean followsDoubt;
  private boolean anyWasBad;

  public void start(int newAddress, long word, long nowNs, long newPlace) {
    anyWasBad |= badControl >= 0;
    followsDoubt = anyWasBad || endsWithControl();
    followsData = length == 0 ? followsData : isPlainData();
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
    if (open && length < HEAD_BYTES) {
      head[length] = (byte) value;
    }
    length += open ? 1 : 0;
  }

  public void add(DataRun run) {
    if (open && length < HEAD_BYTES) {
      run.copyTo(head, length, Math.min(run.words(), HEAD_BYTES - length));
    }
    length = (int) Math.min(Integer.MAX_VALUE / 2, (long) length + (open ? run.words() : 0));
  }

  /**
   * Whether it is rightly framed data, from a driver whose framing is in no doubt. Rules hear of
   * such data only as an update.
   */
  public boolean isRoutine() {
    return isPlainData() && !followsDoubt;
  }

  /** Whether the last transfer before it that had bytes was rightly framed data. */
  public boolean followsData() {
    return followsData;
  }

  /** Whether any transfer before it had a bad control byte. */
  public boolean followsBadControl() {
    return anyWasBad;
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

  /** How many bytes the chip has heard after the address, control bytes included. */
  public int length() {
    return length;
  }

  /** The first of those bytes, or all of them if it is no longer than a set-up. */
  public List<Integer> head() {
    return new ByteList(head, Math.min(length, HEAD_BYTES));
  }

  public int at(int index) {
    return head[index] & 0xFF;
  }

  /** Whether its first byte, as a control byte, announces data. */
  public boolean announcesData() {
    return (at(0) & I2c.DATA) != 0;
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

  private boolean isPlainData() {
    return length > 0 && announcesData() && badControl < 0 && !endsWithControl();
  }
}
