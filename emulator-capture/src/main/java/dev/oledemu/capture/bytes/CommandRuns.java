package dev.oledemu.capture.bytes;

import java.util.ArrayList;
import java.util.List;

/** The first command bytes of some traffic, cut where data comes between them. */
public final class CommandRuns {
  /** A set-up has shown itself within so many. */
  private static final int SET_UP_BYTES = 64;

  private final int mostBytes;
  private final List<List<Integer>> runs = new ArrayList<>();
  private int bytes;
  private boolean isInRun;

  /** Keeps as many as make a set-up. */
  public CommandRuns() {
    this(SET_UP_BYTES);
  }

  public CommandRuns(int mostBytes) {
    this.mostBytes = mostBytes;
  }

  public void add(boolean data, int value) {
    if (!data && bytes < mostBytes) {
      if (!isInRun) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(value);
      bytes++;
    }
    isInRun = !data;
  }

  public void clear() {
    runs.clear();
    bytes = 0;
    isInRun = false;
  }

  public List<List<Integer>> runs() {
    return runs;
  }
}
