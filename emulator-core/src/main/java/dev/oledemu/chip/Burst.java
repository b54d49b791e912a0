package dev.oledemu.chip;

import dev.oledemu.state.Cadence;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of monochrome RAM that back-to-back data bytes can fill with nothing else to do: no
 * observer, no wrap of the pointer, and no row that needs the page before the last byte lands.
 *
 * <p>Each byte goes to RAM at once. Time and the pointer are owed, as rows are by the scan, and the
 * controller settles both before anything can look at them.
 */
public final class Burst {
  private final byte[] ram;
  private int index;
  private int stride;
  private int end;
  private int start;
  private @Nullable Cadence bus;

  Burst(byte[] ram) {
    this.ram = ram;
  }

  /** Stores a byte, or returns false if it has to go the long way. */
  public boolean offer(int value) {
    int at = index;
    if (at == end) {
      return false;
    }
    index = at + stride;
    ram[at] = (byte) value;
    return true;
  }

  void open(Cadence bus, int start, int stride, int length) {
    this.bus = bus;
    this.start = start;
    this.stride = stride;
    index = start;
    end = start + length * stride;
  }

  /** Moves the pointer and the bus clock past the bytes that were stored, and returns the time. */
  long close(AddressPointer pointer, long nowNs) {
    Cadence clock = bus;
    if (clock == null) {
      return nowNs;
    }
    bus = null;
    end = index;
    int stored = Math.abs(index - start);
    if (stored > 0) {
      pointer.advance(stored);
    }
    return clock.step(stored);
  }
}
