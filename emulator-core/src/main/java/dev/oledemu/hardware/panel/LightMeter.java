package dev.oledemu.hardware.panel;

import dev.oledemu.hardware.drive.Band;
import dev.oledemu.hardware.drive.Brightness;
import dev.oledemu.hardware.drive.Drive;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.PixelFormat;
import dev.oledemu.hardware.drive.Pulses;
import dev.oledemu.hardware.drive.Raster;
import java.util.Arrays;

/**
 * Adds up the light that each pixel gives over a span of time: its segment current, for as long as
 * its pulse lasts. Light is counted as a share of a full-on pixel under the panel's usual set-up.
 */
public final class LightMeter {
  /** Contrast 0 is still clearly lit on monochrome modules (reported). The figure is assumed. */
  private static final double MONOCHROME_FLOOR = 0.08;

  /** Glass with no current reference is very dim at any contrast (reported). Also assumed. */
  private static final double WITHOUT_IREF = 0.02;

  private final Wiring wiring;
  private final Geometry geometry;
  private final int channels;
  private final Brightness usual;
  private final double usualDuty;
  private final int[] rowOfCom;
  private final ColumnMap columns;
  private final Pulses pulses;

  /** A pixel's index is this for each of the glass's COM pins, plus that of its SEG pin. */
  private final int comStep;

  private final int[] pixelOfSeg;

  /** In nanoseconds at the usual current: for each pixel, and for a full-on pixel of each row. */
  private final double[][] lit;

  private final double[][] fullOn;
  private final double[] sorted;
  private long spanNs;

  public LightMeter(Wiring wiring, Geometry geometry, Drive usualDrive, int usualRows) {
    this.wiring = wiring;
    this.geometry = geometry;
    this.channels = geometry.channels();
    this.usual = usualDrive.brightness();
    this.usualDuty =
        (double) Pulses.full(geometry, usual) / (usualDrive.timing().rowClocks() * usualRows);
    this.rowOfCom = wiring.rowOfCom();
    this.columns = new ColumnMap(wiring, geometry);
    this.pulses = new Pulses(geometry);
    this.lit = new double[channels][wiring.width() * wiring.height()];
    this.fullOn = new double[channels][wiring.lines()];
    this.sorted = new double[wiring.lines()];
    Wiring.Grid pins = wiring.pins();
    comStep = pins.transposed() ? 1 : wiring.width();
    pixelOfSeg = new int[pins.segs().size()];
    Arrays.setAll(
        pixelOfSeg, seg -> pins.transposed() ? seg * wiring.width() : seg / pins.segsPerPixel());
  }

  public Wiring wiring() {
    return wiring;
  }

  int channels() {
    return channels;
  }

  public void clear(long spanNs) {
    this.spanNs = spanNs;
    for (int channel = 0; channel < channels; channel++) {
      Arrays.fill(lit[channel], 0);
      Arrays.fill(fullOn[channel], 0);
    }
  }

  /** Measures a single frame. One that was cut short counts as dark. */
  public void measure(Raster raster) {
    clear(raster.endNs() - raster.startNs());
    if (raster.complete()) {
      add(raster, raster.startNs(), raster.endNs());
    }
  }

  /** Adds what a frame gave within a window. A row at its edge counts in proportion. */
  public void add(Raster raster, long fromNs, long toNs) {
    long endNs = Math.min(toNs, raster.endNs());
    for (int index = 0; index < raster.bandCount(); index++) {
      Band band = raster.band(index);
      int endLine = wiring.isLitBy(band) ? band.endLine() : 0;
      for (int line = band.firstLine(); line < endLine; line++) {
        long ns =
            Math.min(endNs, band.lineStartNs(line + 1)) - Math.max(fromNs, band.lineStartNs(line));
        addRow(raster, line, band, rowOfCom[raster.com(line)], ns);
        addRow(raster, line, band, rowOfCom[wiring.otherCom(raster.com(line))], ns);
      }
    }
  }

  /** Lengthens the span by a frame. */
  public void extend(Raster raster) {
    spanNs += raster.endNs() - raster.startNs();
    add(raster, raster.startNs(), raster.endNs());
  }

  /** Lengthens the span by that of another meter of the same glass. */
  public void extend(LightMeter other) {
    spanNs += other.spanNs;
    for (int channel = 0; channel < channels; channel++) {
      addTo(lit[channel], other.lit[channel]);
      addTo(fullOn[channel], other.fullOn[channel]);
    }
  }

  private static void addTo(double[] sums, double[] more) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += more[i];
    }
  }

  private void addRow(Raster raster, int line, Band band, int y, long ns) {
    if (y < 0 || ns <= 0) {
      return;
    }
    Drive drive = band.drive();
    pulses.read(raster, line, drive);
    int[] segments = columns.segments(drive.segLayout());
    for (int channel = 0; channel < channels; channel++) {
      double unfaded = gain(drive, raster.ramRow(line), channel) * ns / drive.timing().rowClocks();
      double perClock = unfaded * band.fade() / wiring.pins().segsPerPixel();
      double[] pixels = lit[channel];
      for (int x = 0; x < segments.length; x++) {
        pixels[y * comStep + pixelOfSeg[x]] += perClock * pulses.clocks(segments[x], channel);
      }
      fullOn[channel][y] += unfaded * Pulses.full(geometry, drive.brightness());
    }
  }

  /** The share of a full-on, unfaded pixel in a frame of this many rows, all like this band's. */
  double evenShare(Band band, int lines) {
    Drive drive = band.drive();
    double duty =
        (double) Pulses.full(geometry, drive.brightness()) / (drive.timing().rowClocks() * lines);
    return usualDuty == 0 ? 0 : gain(drive, Brightness.PLAIN_ROW, 0) * duty / usualDuty;
  }

  private double gain(Drive drive, int ramRow, int channel) {
    if (!wiring.hasIref(drive)) {
      return WITHOUT_IREF;
    }
    double floor = geometry.colour() ? 0 : MONOCHROME_FLOOR;
    double current = drive.brightness().nanoamps(ramRow, channel);
    return floor
        + (1 - floor) * current / Math.max(1, usual.nanoamps(Brightness.PLAIN_ROW, channel));
  }

  /** The light of a pixel, as the mean of its colours. It can pass 1. */
  public double share(int x, int y) {
    double sum = 0;
    for (double[] colour : lit) {
      sum += colour[y * wiring.width() + x];
    }
    return sum / channels * scale();
  }

  /** The share that a full-on, unfaded pixel has on the median of the rows that were driven. */
  double typicalFullOn(int channel) {
    int driven = 0;
    for (double light : fullOn[channel]) {
      if (light > 0) {
        sorted[driven++] = light;
      }
    }
    Arrays.sort(sorted, 0, driven);
    return driven == 0 ? 0 : sorted[driven / 2] * scale();
  }

  /** How near the brightest data comes to full on: five bits stop at GS62. */
  double reachOfData(int channel) {
    boolean fiveBits = geometry.format() == PixelFormat.RGB565 && channel != 1;
    int top = Brightness.GREY_LEVELS - 1;
    return fiveBits
        ? (double) usual.pulseOfLevel(top - 1) / Math.max(1, usual.pulseOfLevel(top))
        : 1;
  }

  /** For each pixel, a value that {@link #scale} turns into its share. */
  double[] readings(int channel) {
    return lit[channel];
  }

  double scale() {
    return spanNs == 0 || usualDuty == 0 ? 0 : 1 / (spanNs * usualDuty);
  }
}
