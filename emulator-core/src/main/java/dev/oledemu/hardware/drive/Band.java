package dev.oledemu.hardware.drive;

import dev.oledemu.hardware.state.Cadence;
import dev.oledemu.hardware.state.State;

/** Scan lines that follow each other with no change to the chip between them. Reused each frame. */
public final class Band {
  /** The fade level at which nothing is faded. */
  public static final int FULL_LEVEL = 16;

  private static final long NS_PER_SECOND = 1_000_000_000;

  private int firstLine;
  private int endLine;
  private long startNs;
  private long startRemainder;
  private Drive drive = Drive.NONE;
  private boolean outputsOn;
  private int fadeLevel;

  /** Starts the band at the time of {@code rows}. */
  public void begin(Cadence rows, Drive drive, boolean outputsOn, int fadeLevel) {
    this.startNs = rows.nowNs();
    this.startRemainder = rows.remainder();
    this.drive = drive;
    this.outputsOn = outputsOn;
    this.fadeLevel = fadeLevel;
  }

  void span(int firstLine, int endLine) {
    this.firstLine = firstLine;
    this.endLine = endLine;
  }

  public int firstLine() {
    return firstLine;
  }

  /** The line after the band's last. */
  public int endLine() {
    return endLine;
  }

  public Drive drive() {
    return drive;
  }

  /** False during the display-on delay. */
  public boolean outputsOn() {
    return outputsOn;
  }

  /** The share of the segment current that fading leaves, from 0 to 1. */
  public double fade() {
    return (double) fadeLevel / FULL_LEVEL;
  }

  /** Whether its rows are as long and as bright as another band's. */
  public boolean isDrivenLike(Band other) {
    return drive.equals(other.drive)
        && outputsOn == other.outputsOn
        && fadeLevel == other.fadeLevel;
  }

  public long lineStartNs(int line) {
    return edgeNs(line, 0);
  }

  /** The time of a DCLK edge in a line: even edges rise, odd edges fall. */
  public long edgeNs(int line, int edge) {
    RowTiming timing = drive.timing();
    long edges = 2L * (line - firstLine) * timing.rowClocks() + edge;
    return startNs
        + (startRemainder + edges * timing.divide() * (NS_PER_SECOND / 2)) / timing.foscHz();
  }

  void persist(State state) {
    firstLine = state.of(firstLine);
    endLine = state.of(endLine);
    startNs = state.of(startNs);
    startRemainder = state.of(startRemainder);
    drive = drive.persist(state);
    outputsOn = state.of(outputsOn);
    fadeLevel = state.of(fadeLevel);
  }
}
