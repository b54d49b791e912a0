package dev.oledemu.diagnosis.intent;

import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.text.ByteList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The first bytes of the latest update, and how they were cut into I2C transfers. */
public final class Payload {
  /** Two frames in the widest colour format. */
  private static final int MOST_BYTES = 2 * 128 * 128 * 3;

  /** Two frames at one byte a transfer. */
  private static final int MOST_CHUNKS = 2048;

  private byte[] bytes = new byte[1024];
  private int length;
  private int[] chunkEnds = new int[64];
  private int chunks;

  void clear() {
    length = 0;
    chunks = 0;
  }

  void add(DataRun run) {
    int count = Math.min(run.words(), MOST_BYTES - length);
    if (length + count > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.min(MOST_BYTES, 2 * (length + count)));
    }
    if (count > 0) {
      run.copyTo(bytes, length, count);
      length += count;
    }
  }

  void endChunk() {
    if (length > chunkStart(chunks) && length < MOST_BYTES && chunks < MOST_CHUNKS) {
      chunkEnds = chunks < chunkEnds.length ? chunkEnds : Arrays.copyOf(chunkEnds, 2 * chunks);
      chunkEnds[chunks++] = length;
    }
  }

  /** Whether it is its first so many bytes over and over. */
  public boolean repeats(int period) {
    return length <= period || Arrays.equals(bytes, 0, length - period, bytes, period, length);
  }

  /** The bytes up to {@link #length}. They are not to be changed. */
  public byte[] bytes() {
    return bytes;
  }

  public List<Integer> values() {
    return new ByteList(bytes, length);
  }

  public int length() {
    return length;
  }

  /** How many transfers have ended. There are none on other buses than I2C. */
  public int chunks() {
    return chunks;
  }

  /** How many transfers at the start are as long as the first. */
  public int chunksLikeTheFirst() {
    int alike = 0;
    while (alike < chunks && chunkLength(alike) == chunkLength(0)) {
      alike++;
    }
    return alike;
  }

  public int chunkStart(int chunk) {
    return chunk == 0 ? 0 : chunkEnds[chunk - 1];
  }

  public int chunkLength(int chunk) {
    return chunkEnds[chunk] - chunkStart(chunk);
  }

  /**
   * The one transfer that is this much longer than those like it, or -1. Drivers cut a frame into
   * equal pieces, or each row into equal pieces and a rest.
   */
  public int chunkLongerBy(int excess) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (int chunk = 0; chunk < chunks; chunk++) {
      counts.merge(chunkLength(chunk), 1, Integer::sum);
    }
    for (int chunk = 0; chunk < chunks; chunk++) {
      int own = chunkLength(chunk);
      if (counts.getOrDefault(own, 0) == 1 && counts.getOrDefault(own - excess, 0) > 1) {
        return chunk;
      }
    }
    return -1;
  }
}
