package dev.oledemu.text;

import java.util.AbstractList;
import java.util.Objects;

/** The start of a byte array as a list of values from 0 to 255. Nothing is copied. */
public final class ByteList extends AbstractList<Integer> {
  private final byte[] bytes;
  private final int size;

  public ByteList(byte[] bytes, int size) {
    this.bytes = bytes;
    this.size = size;
  }

  @Override
  public Integer get(int index) {
    return bytes[Objects.checkIndex(index, size)] & 0xFF;
  }

  @Override
  public int size() {
    return size;
  }
}
