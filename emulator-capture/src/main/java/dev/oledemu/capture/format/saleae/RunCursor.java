package dev.oledemu.capture.format.saleae;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.oledemu.capture.wave.Archive;
import dev.oledemu.capture.wave.EdgeCursor;
import dev.oledemu.capture.wave.EntryStream;
import dev.oledemu.model.BadInputException;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;

/**
 * Finds the edges in one channel of a Saleae capture: chunks of run lengths, each with its start
 * level. The layout is undocumented, so whatever does not add up is refused.
 */
final class RunCursor implements EdgeCursor {
  private static final String MAGIC = "<SALEAE>";
  private static final int DIGITAL = 100;
  private static final int NEWEST_VERSION = 3;
  private static final int START_TIME_BYTES = 16;
  private static final int INDEX_ENTRY_BYTES = 20;
  private static final int MAX_CHUNK_BYTES = 16 << 20;
  private static final String CURE = "; in Logic 2, use File > Export Raw Data and choose CSV";

  private final Archive archive;
  private final String name;
  private final EntryStream stream;
  private final DataInputStream in;
  private int version;
  private double rateHz;
  private long firstSample = -1;
  private long trimmedEnd = NO_EDGE;
  private long chunksLeft;
  private long chunkEnd;
  private byte[] runs = new byte[0];
  private int runBytes;
  private int offset;
  private long sample;
  private boolean runIsHigh;
  private boolean high;

  RunCursor(Archive archive, ZipEntry entry) {
    this.archive = archive;
    name = entry.getName();
    stream = archive.stream(List.of(entry));
    in = new DataInputStream(new BufferedInputStream(stream));
  }

  /** The sample rate, once an edge has been asked for. */
  double rateHz() {
    return rateHz;
  }

  /** Where the capture starts, once an edge has been asked for. A trimmed one starts after 0. */
  long firstSample() {
    return Math.max(0, firstSample);
  }

  @Override
  public long nextEdge() throws IOException {
    while (offset < runBytes || nextChunk()) {
      long start = sample;
      boolean level = runIsHigh;
      sample += readRun();
      runIsHigh = !runIsHigh;
      if (level != high) {
        high = level;
        return start < trimmedEnd ? start : NO_EDGE;
      }
    }
    return NO_EDGE;
  }

  @Override
  public long end() {
    return Math.min(chunkEnd, trimmedEnd);
  }

  @Override
  public double progress() {
    return stream.progress();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private boolean nextChunk() throws IOException {
    try {
      if (version == 0) {
        readHeader();
      }
      for (; chunksLeft > 0 && offset == runBytes; chunksLeft--) {
        readChunk();
      }
      check(offset < runBytes || (sample == chunkEnd && in.read() < 0));
      return offset < runBytes;
    } catch (EOFException e) {
      throw archive.damaged(name, "is cut short");
    }
  }

  private void readHeader() throws IOException {
    check(new String(in.readNBytes(MAGIC.length()), US_ASCII).equals(MAGIC));
    version = Integer.reverseBytes(in.readInt());
    if (version < 1 || version > NEWEST_VERSION) {
      throw refuse("is of version " + version + ", and only versions 1 to 3 are known");
    }
    check(Integer.reverseBytes(in.readInt()) == DIGITAL);
    in.skipNBytes(1);
    rateHz = Double.longBitsToDouble(Long.reverseBytes(in.readLong()));
    in.skipNBytes(START_TIME_BYTES);
    firstSample = in.readBoolean() ? readCount() : -1;
    trimmedEnd = in.readBoolean() ? readCount() : NO_EDGE;
    chunksLeft = readCount();
  }

  private void readChunk() throws IOException {
    long begin = readCount();
    check(sample == chunkEnd && begin >= chunkEnd);
    firstSample = firstSample < 0 ? begin : firstSample;
    sample = begin;
    chunkEnd = readCount();
    if (version == 1) {
      // The length, the rate and a 1 come first; the start level is in the index after the runs.
      in.skipNBytes(3 * Long.BYTES);
      readRuns();
      long entries = readCount();
      check(entries > 0 && entries <= MAX_CHUNK_BYTES);
      in.skipNBytes(INDEX_ENTRY_BYTES - Integer.BYTES);
      runIsHigh = in.readInt() != 0;
      in.skipNBytes((entries - 1) * INDEX_ENTRY_BYTES);
    } else {
      runIsHigh = in.readShort() != 0;
      readRuns();
    }
  }

  private void readRuns() throws IOException {
    long count = readCount();
    if (count > MAX_CHUNK_BYTES) {
      throw refuse("has a chunk above the limit of 16 MiB");
    }
    runBytes = (int) count;
    offset = 0;
    runs = runs.length < runBytes ? new byte[runBytes] : runs;
    in.readFully(runs, 0, runBytes);
  }

  /** Big-endian: 6 bits in the first byte and 7 in each other, under a flag for "more". */
  private long readRun() throws BadInputException {
    int first = runs[offset++];
    long length = first & 0x3F;
    for (boolean more = (first & 0x40) != 0; more; more = runs[offset++] < 0) {
      check(offset < runBytes && length < 1L << 55);
      length = length << 7 | (runs[offset] & 0x7F);
    }
    check(length < chunkEnd - sample);
    return length + 1;
  }

  private long readCount() throws IOException {
    long count = Long.reverseBytes(in.readLong());
    check(count >= 0 && count < NO_EDGE);
    return count;
  }

  private void check(boolean sound) throws BadInputException {
    if (!sound) {
      throw refuse("is damaged, or in a layout that is not known");
    }
  }

  private BadInputException refuse(String problem) {
    return new BadInputException(archive.source().name(), "'" + name + "' " + problem + CURE);
  }
}
