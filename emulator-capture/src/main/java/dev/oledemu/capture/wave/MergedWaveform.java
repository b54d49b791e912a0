package dev.oledemu.capture.wave;

import dev.oledemu.hardware.wire.LevelListener;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/** An archive that stores each channel apart. A scan reads them side by side. */
public abstract class MergedWaveform implements Waveform {
  private static final int CHANGES_PER_REPORT = 1024;

  public final Archive archive;

  /** The subclass fills this as it opens the archive. */
  public final List<Channel> channels = new ArrayList<>();

  private final DoubleConsumer progress;

  public MergedWaveform(Archive archive, DoubleConsumer progress) {
    this.archive = archive;
    this.progress = progress;
  }

  protected abstract EdgeCursor cursor(Channel channel) throws IOException;

  protected abstract Timebase timebase();

  /** The sample that is time 0. */
  protected abstract long firstSample();

  @Override
  public final List<Channel> channels() {
    return channels;
  }

  @Override
  public final long tickNs() {
    return timebase().tickNs();
  }

  @Override
  public final void scan(int[] lines, LevelListener listener) throws IOException {
    List<EdgeCursor> cursors = new ArrayList<>();
    long[] masks = new long[lines.length];
    try {
      for (int line = 0; line < lines.length; line++) {
        if (lines[line] != NO_CHANNEL) {
          masks[cursors.size()] = 1L << line;
          cursors.add(cursor(channels.get(lines[line])));
        }
      }
      merge(cursors.toArray(new EdgeCursor[0]), masks, listener);
    } finally {
      for (EdgeCursor cursor : cursors) {
        cursor.close();
      }
    }
  }

  @Override
  public final void close() throws IOException {
    archive.close();
  }

  private void merge(EdgeCursor[] cursors, long[] masks, LevelListener listener)
      throws IOException {
    long first = firstSample();
    long[] edges = new long[cursors.length];
    for (int i = 0; i < cursors.length; i++) {
      edges[i] = cursors[i].nextEdge();
    }
    long levels = advance(cursors, masks, edges, first);
    listener.begin(levels);
    long changes = 0;
    long end = first;
    for (long sample = earliest(edges); sample != EdgeCursor.NO_EDGE; sample = earliest(edges)) {
      levels ^= advance(cursors, masks, edges, sample);
      listener.change(timebase().toNs(sample - first), levels, sample - first + 1);
      end = sample;
      if (++changes % CHANGES_PER_REPORT == 0) {
        progress.accept(cursors[0].progress());
        if (listener.isSatisfied()) {
          return;
        }
      }
    }
    for (EdgeCursor cursor : cursors) {
      end = Math.max(end, cursor.end());
    }
    listener.end(timebase().toNs(end - first));
  }

  /** Passes every edge up to {@code sample}, and gives the lines that have flipped. */
  private static long advance(EdgeCursor[] cursors, long[] masks, long[] edges, long sample)
      throws IOException {
    long flipped = 0;
    for (int i = 0; i < cursors.length; i++) {
      while (edges[i] <= sample) {
        flipped ^= masks[i];
        edges[i] = cursors[i].nextEdge();
      }
    }
    return flipped;
  }

  private static long earliest(long[] edges) {
    long earliest = EdgeCursor.NO_EDGE;
    for (long edge : edges) {
      earliest = Math.min(earliest, edge);
    }
    return earliest;
  }
}
