package dev.oledemu.cli.input.logic.wave;

import dev.oledemu.model.BadInputException;
import dev.oledemu.wire.LevelListener;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.DoubleConsumer;

/** Finds the changes in raw little-endian samples, comparing as many at once as fit in a word. */
final class SampleScanner {
  private static final int BLOCK_SAMPLES = 1 << 15;

  private final int unitSize;
  private final int samplesPerWord;
  private final Routing routing;
  private final Timebase timebase;
  private final LevelListener listener;
  private final ByteBuffer block;

  /** A 1 at the lowest bit of each sample in a word. Multiplying by it repeats a sample. */
  private final long repeat;

  private final byte[] sampleOfBit = new byte[Long.SIZE];
  private long current;
  private long samplesBefore;

  SampleScanner(int unitSize, Routing routing, Timebase timebase, LevelListener listener) {
    this.unitSize = unitSize;
    this.routing = routing;
    this.timebase = timebase;
    this.listener = listener;
    samplesPerWord = Long.BYTES / unitSize;
    block = ByteBuffer.allocate(BLOCK_SAMPLES * unitSize + Long.BYTES);
    block.order(ByteOrder.LITTLE_ENDIAN);
    long ones = 0;
    for (int sample = 0; sample < samplesPerWord; sample++) {
      ones |= 1L << (sample * unitSize * Byte.SIZE);
    }
    repeat = ones;
    for (int bit = 0; bit < Long.SIZE; bit++) {
      sampleOfBit[bit] = (byte) (bit / Byte.SIZE / unitSize);
    }
  }

  void scan(EntryStream in, DoubleConsumer progress) throws IOException {
    int count = fill(in);
    current = block.getLong(0) & routing.used();
    listener.begin(routing.route(current));
    for (; count > 0; count = fill(in)) {
      scanBlock(count);
      samplesBefore += count;
      progress.accept(in.progress());
      if (listener.isSatisfied()) {
        return;
      }
    }
    listener.end(timebase.toNs(samplesBefore));
  }

  private int fill(EntryStream in) throws IOException {
    return in.readNBytes(block.array(), 0, BLOCK_SAMPLES * unitSize) / unitSize;
  }

  private void scanBlock(int count) throws BadInputException {
    for (int at = nextChange(0, count); at < count; at = nextChange(at + 1, count)) {
      long sample = samplesBefore + at;
      listener.change(timebase.toNs(sample), routing.route(current), sample + 1);
    }
  }

  /** Makes the next sample that differs the current one. Gives {@code count} if there is none. */
  private int nextChange(int from, int count) {
    long unchanged = current * repeat;
    long watched = routing.used() * repeat;
    for (int at = from; at < count; at += samplesPerWord) {
      long word = block.getLong(at * unitSize) & watched;
      if (word != unchanged) {
        int offset = sampleOfBit[Long.numberOfTrailingZeros(word ^ unchanged)];
        if (at + offset < count) {
          current = (word >>> (offset * unitSize * Byte.SIZE)) & routing.used();
          return at + offset;
        }
      }
    }
    return count;
  }
}
