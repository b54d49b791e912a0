package dev.oledemu.hardware.state;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A pass over a unit's state, which either saves it or restores it.
 *
 * <p>A unit lists its fields once, as {@code column = state.of(column)}, so the two directions
 * cannot disagree. Saving returns the value given; restoring returns the value stored.
 */
public final class State {
  private final ByteBuffer buffer;
  private final boolean restoring;

  private State(ByteBuffer buffer, boolean restoring) {
    this.buffer = buffer;
    this.restoring = restoring;
  }

  public static State savingTo(ByteBuffer buffer) {
    return new State(buffer, false);
  }

  public static State restoringFrom(ByteBuffer buffer) {
    return new State(buffer, true);
  }

  public long of(long value) {
    if (restoring) {
      return buffer.getLong();
    }
    buffer.putLong(value);
    return value;
  }

  public int of(int value) {
    if (restoring) {
      return buffer.getInt();
    }
    buffer.putInt(value);
    return value;
  }

  public boolean of(boolean value) {
    return of(value ? 1 : 0) != 0;
  }

  /** Stored by name, so that a later release may add or reorder constants. */
  public <E extends Enum<E>> E of(E value) {
    byte[] name = value.name().getBytes(StandardCharsets.US_ASCII);
    byte[] stored = Arrays.copyOf(name, of(name.length) & 0xFF);
    fill(stored);
    return Enum.valueOf(value.getDeclaringClass(), new String(stored, StandardCharsets.US_ASCII));
  }

  public void fill(byte[] values) {
    if (restoring) {
      buffer.get(values);
    } else {
      buffer.put(values);
    }
  }

  public void fill(int[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = of(values[i]);
    }
  }
}
