package dev.oledemu.capture.bridge;

import dev.oledemu.capture.wave.Channel;
import dev.oledemu.capture.wave.Routing;
import dev.oledemu.capture.wave.Waveform;
import dev.oledemu.hardware.wire.LevelListener;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The latest changes of the wires, which are kept until the display's pins are settled. */
final class Backlog {
  /** Some 50 KB of traffic, in 16 MB. */
  private static final int CAPACITY = 1 << 20;

  private final List<String> names;
  private long[] times = new long[1024];
  private long[] changes = new long[1024];
  private long first = Wires.AT_POWER_ON;
  private int size;

  /** Takes the live list of the lines' names. */
  Backlog(List<String> names) {
    this.names = names;
  }

  void add(long timeNs, long levels) {
    if (size == times.length) {
      times = Arrays.copyOf(times, 2 * size);
      changes = Arrays.copyOf(changes, 2 * size);
    }
    times[size] = timeNs;
    changes[size++] = levels;
  }

  int size() {
    return size;
  }

  boolean isFull() {
    return size == CAPACITY;
  }

  /** The levels before the first change. */
  long first() {
    return first;
  }

  void replay(Wires.Listener listener) throws IOException {
    for (int i = 0; i < size; i++) {
      listener.change(times[i], changes[i]);
    }
  }

  void forgetOlderHalf() {
    int dropped = size / 2;
    first = changes[dropped - 1];
    size -= dropped;
    System.arraycopy(times, dropped, times, 0, size);
    System.arraycopy(changes, dropped, changes, 0, size);
  }

  /** The lines that are high at some rising edges of a clock, and low at others. */
  long linesThatVaryAt(long clock) {
    long high = 0;
    long low = 0;
    for (int i = 1; i < size; i++) {
      if ((changes[i] & ~changes[i - 1] & clock) != 0) {
        high |= changes[i];
        low |= ~changes[i];
      }
    }
    return high & low;
  }

  /** Takes a line that has never moved to have been at its other level all along. */
  void invert(long line) {
    first ^= line;
    for (int i = 0; i < size; i++) {
      changes[i] ^= line;
    }
  }

  /** As a capture, in which some lines rest high, and so pass for no pin. */
  Waveform without(long hidden) {
    return new Waveform() {
      @Override
      public List<Channel> channels() {
        return IntStream.range(0, names.size())
            .mapToObj(line -> new Channel(line, names.get(line), ""))
            .toList();
      }

      @Override
      public long tickNs() {
        return 1;
      }

      @Override
      public void scan(int[] lines, LevelListener listener) {
        Backlog.this.scan(new Routing(lines), hidden, listener);
      }
    };
  }

  private void scan(Routing routing, long hidden, LevelListener listener) {
    long previous = first;
    listener.begin(routing.route(first | hidden));
    for (int i = 0; i < size && !listener.isSatisfied(); i++) {
      if (((changes[i] ^ previous) & routing.used() & ~hidden) != 0) {
        previous = changes[i];
        listener.change(times[i], routing.route(previous | hidden), 0);
      }
    }
    listener.end(size == 0 ? 0 : times[size - 1]);
  }
}
