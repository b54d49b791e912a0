package dev.oledemu.capture.format.dsview;

import dev.oledemu.capture.wave.EdgeCursor;
import dev.oledemu.capture.wave.EntryStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Finds the edges in a channel of one bit a sample, lowest first, 64 samples at a time. */
final class BitCursor implements EdgeCursor {
  private static final int BLOCK_BYTES = 1 << 15;

  private final EntryStream in;
  private final ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private long end;
  private int offset;
  private int filled;
  private long wordStart = -Long.SIZE;
  private long lastLevel;
  private long edges;

  BitCursor(EntryStream in, long samples) {
    this.in = in;
    end = samples;
  }

  @Override
  public long nextEdge() throws IOException {
    while (edges == 0) {
      wordStart += Long.SIZE;
      if (offset >= filled && !fill()) {
        return NO_EDGE;
      }
      long word = block.getLong(offset);
      offset += Long.BYTES;
      edges = word ^ (word << 1 | lastLevel);
      lastLevel = word >>> (Long.SIZE - 1);
    }
    long sample = wordStart + Long.numberOfTrailingZeros(edges);
    edges &= edges - 1;
    return sample < end ? sample : NO_EDGE;
  }

  @Override
  public long end() {
    return end;
  }

  @Override
  public double progress() {
    return in.progress();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private boolean fill() throws IOException {
    offset = 0;
    filled = in.readNBytes(block.array(), 0, BLOCK_BYTES);
    if (filled < BLOCK_BYTES) {
      end = Math.min(end, wordStart + (long) filled * Byte.SIZE);
    }
    return filled > 0;
  }
}
