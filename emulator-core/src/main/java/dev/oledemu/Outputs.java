package dev.oledemu;

import dev.oledemu.hardware.drive.Band;
import dev.oledemu.hardware.drive.ComCode;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.PinLayout;
import dev.oledemu.hardware.drive.Pulses;
import dev.oledemu.hardware.drive.Raster;
import dev.oledemu.hardware.drive.RowTiming;
import dev.oledemu.hardware.panel.Wiring;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * The chip's output pins during one display clock (DCLK). It is valid only during the call that it
 * is passed to.
 */
public final class Outputs {
  /** The part of a row that the segment drivers are in. */
  public enum Phase {
    /** The display is off, and DCLK has stopped. */
    STOPPED,
    /** Phase 1: every pixel is discharged. */
    DISCHARGE,
    /** Phase 2: the pixels that will be lit are charged. */
    PRECHARGE,
    /** The current drive, which lasts as long as the widest possible pulse. */
    DRIVE
  }

  private final Wiring wiring;
  private final Geometry geometry;
  private final Pulses pulses;
  private final long fromNs;
  private final long toNs;
  private final Consumer<Outputs> listener;

  private PinLayout segLayout = PinLayout.SEQUENTIAL;
  private long riseNs;
  private long fallNs;
  private Phase phase = Phase.STOPPED;
  private int driveClock;
  private int line;
  private int com = ComCode.NONE;
  private boolean frameSync;

  Outputs(Wiring wiring, Geometry geometry, long fromNs, long toNs, Consumer<Outputs> listener) {
    this.wiring = wiring;
    this.geometry = geometry;
    this.pulses = new Pulses(geometry);
    this.fromNs = fromNs;
    this.toNs = toNs;
    this.listener = listener;
  }

  /** When DCLK rises, and the pins take these levels. */
  public long timeNs() {
    return riseNs;
  }

  /** When DCLK falls. If the display is switched off first, the next state comes before this. */
  public long clockFallNs() {
    return fallNs;
  }

  /** The phase of the row. */
  public Phase phase() {
    return phase;
  }

  /** The row counter, from 0. */
  public int line() {
    return line;
  }

  /** FR rises as a frame's last row ends (reported), and is high for one row (assumed). */
  public boolean frameSync() {
    return frameSync;
  }

  /**
   * The COM pin that is pulled low, or -1 while the outputs are off or have no supply. In dual COM
   * mode it is the lower of two.
   */
  public int selectedCom() {
    return ComCode.pin(com);
  }

  /** Whether a COM pin is pulled low. */
  public boolean comLow(int pin) {
    return Objects.checkIndex(pin, geometry.coms()) == ComCode.pin(com) || pin == ComCode.twin(com);
  }

  /** The number of SEG pins. On a colour chip they run SA0, SB0, SC0, SA1 and so on. */
  public int segPins() {
    return geometry.segPins() * geometry.channels();
  }

  /** Whether a SEG pin is above ground: pre-charging its pixel, or within its pulse. */
  public boolean segHigh(int pin) {
    if (com == ComCode.NONE || phase == Phase.DISCHARGE) {
      return false;
    }
    int segment =
        segLayout.index(
            Objects.checkIndex(pin, segPins()) / geometry.channels(), geometry.segPins());
    int channel = pin % geometry.channels();
    return phase == Phase.PRECHARGE
        ? pulses.precharged(segment, channel)
        : driveClock < pulses.clocks(segment, channel);
  }

  void play(Raster raster) {
    for (int index = 0; index < raster.bandCount(); index++) {
      Band band = raster.band(index);
      for (line = band.firstLine(); line < band.endLine(); line++) {
        playRow(raster, band);
      }
    }
    if (!raster.complete() && raster.endNs() >= fromNs && raster.endNs() < toNs) {
      riseNs = raster.endNs();
      fallNs = riseNs;
      phase = Phase.STOPPED;
      line = 0;
      com = ComCode.NONE;
      frameSync = false;
      listener.accept(this);
    }
  }

  private void playRow(Raster raster, Band band) {
    RowTiming timing = band.drive().timing();
    pulses.read(raster, line, band.drive());
    segLayout = band.drive().segLayout();
    com = wiring.isLitBy(band) ? raster.com(line) : ComCode.NONE;
    frameSync = line == 0 && raster.followsFrame();
    long endNs = Math.min(toNs, raster.endNs());
    for (int clock = 0; clock < timing.rowClocks(); clock++) {
      riseNs = band.edgeNs(line, 2 * clock);
      fallNs = band.edgeNs(line, 2 * clock + 1);
      driveClock = clock - timing.phase1() - timing.phase2();
      phase =
          clock < timing.phase1()
              ? Phase.DISCHARGE
              : driveClock < 0 ? Phase.PRECHARGE : Phase.DRIVE;
      if (riseNs >= fromNs && riseNs < endNs) {
        listener.accept(this);
      }
    }
  }
}
