package dev.oledemu.capture.format.sigrok;

import dev.oledemu.capture.wave.EntryStream;
import dev.oledemu.capture.wave.Routing;
import dev.oledemu.capture.wave.Timebase;
import dev.oledemu.hardware.wire.LevelListener;
import dev.oledemu.model.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.DoubleConsumer;

/** Finds the changes in raw little-endian samples, comparing as many at once as fit in a word. */
final class SampleScanner {
  private static final int BLOCK_SAMPLES = 1 << 15;

  private final int unitSize;
  private final int sampleBits;
  private final int samplesPerWord;
  private final Routing routing;
  private final Timebase timebase;
  private final LevelListener listener;

  /** The last sample of the block before, this block, and room to read a word past its end. */
  private final ByteBuffer block;

  /** The bits of a word that some line is on. */
  private final long watched;

  // For each bit of a word: the sample that it is in, and the bits of the samples after that one.
  private final int[] sampleOfBit = new int[Long.SIZE];
  private final long[] laterSamples = new long[Long.SIZE];

  private long samplesBefore;

  SampleScanner(int unitSize, Routing routing, Timebase timebase, LevelListener listener) {
    this.unitSize = unitSize;
    this.routing = routing;
    this.timebase = timebase;
    this.listener = listener;
    sampleBits = unitSize * Byte.SIZE;
    samplesPerWord = Long.BYTES / unitSize;
    block = ByteBuffer.allocate((BLOCK_SAMPLES + 1) * unitSize + Long.BYTES);
    block.order(ByteOrder.LITTLE_ENDIAN);
    long bits = 0;
    for (int sample = 0; sample < samplesPerWord; sample++) {
      bits |= routing.used() << (sample * sampleBits);
    }
    watched = bits;
    for (int bit = 0; bit < Long.SIZE; bit++) {
      sampleOfBit[bit] = bit / sampleBits;
      laterSamples[bit] = -2L << ((sampleOfBit[bit] + 1) * sampleBits - 1);
    }
  }

  void scan(EntryStream in, DoubleConsumer progress) throws IOException {
    int count = fill(in);
    keepAsPrevious(0);
    listener.begin(routing.route(wordAt(0)));
    for (; count > 0; count = fill(in)) {
      scanBlock(count);
      keepAsPrevious(count - 1);
      samplesBefore += count;
      progress.accept(in.progress());
      if (listener.isSatisfied()) {
        return;
      }
    }
    listener.end(timebase.toNs(samplesBefore));
  }

  private int fill(EntryStream in) throws IOException {
    return in.readNBytes(block.array(), unitSize, BLOCK_SAMPLES * unitSize) / unitSize;
  }

  private void keepAsPrevious(int index) {
    System.arraycopy(block.array(), (index + 1) * unitSize, block.array(), 0, unitSize);
  }

  private long wordAt(int index) {
    return block.getLong((index + 1) * unitSize);
  }

  private void scanBlock(int count) throws BadInputException {
    for (int at = 0; at < count; at += samplesPerWord) {
      long word = wordAt(at);
      long differences = (word ^ wordAt(at - 1)) & watched;
      while (differences != 0) {
        int bit = Long.numberOfTrailingZeros(differences);
        differences &= laterSamples[bit];
        int offset = sampleOfBit[bit];
        if (at + offset < count) {
          long sample = samplesBefore + at + offset;
          long levels = routing.route(word >>> (offset * sampleBits));
          listener.change(timebase.toNs(sample), levels, sample + 1);
        }
      }
    }
  }
}
