package dev.oledemu.diagnosis.intent;

import java.util.ArrayList;
import java.util.List;

/** Command bytes that follow each other with no data among them. */
public final class CommandRun {
  private final long firstWord;
  private final byte[] bytes;

  CommandRun(long firstWord, byte[] bytes) {
    this.firstWord = firstWord;
    this.bytes = bytes;
  }

  public long firstWord() {
    return firstWord;
  }

  /** They are not to be changed. */
  public byte[] bytes() {
    return bytes;
  }

  public int length() {
    return bytes.length;
  }

  public int at(int index) {
    return bytes[index] & 0xFF;
  }

  /** Some of the bytes, in a list that may be changed. */
  public List<Integer> slice(int from, int to) {
    List<Integer> slice = new ArrayList<>();
    for (int index = from; index < Math.min(to, bytes.length); index++) {
      slice.add(at(index));
    }
    return slice;
  }
}
