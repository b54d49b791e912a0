package dev.oledemu.hardware.panel;

import dev.oledemu.hardware.drive.Band;
import dev.oledemu.hardware.drive.Drive;
import dev.oledemu.hardware.drive.Pulses;
import dev.oledemu.hardware.drive.Raster;

/**
 * Estimates the mean current through the glass. It leaves out pre-charge and the chip's own use.
 */
public final class PanelCurrent {
  private PanelCurrent() {}

  public static double milliamps(Raster raster, Wiring wiring) {
    if (!raster.complete()) {
      return 0;
    }
    Pulses pulses = new Pulses(raster.geometry());
    ColumnMap columns = new ColumnMap(wiring, raster.geometry());
    int[] rowOfCom = wiring.rowOfCom();
    double nanoampNs = 0;
    for (int index = 0; index < raster.bandCount(); index++) {
      Band band = raster.band(index);
      for (int line = band.firstLine(); line < band.endLine(); line++) {
        if (wiring.isLitBy(band) && rowOfCom[raster.com(line)] >= 0) {
          pulses.read(raster, line, band.drive());
          long rowNs = band.lineStartNs(line + 1) - band.lineStartNs(line);
          nanoampNs +=
              rowNanoamps(raster, line, band.drive(), pulses, columns) * band.fade() * rowNs;
        }
      }
    }
    return nanoampNs / (raster.endNs() - raster.startNs()) / 1e6;
  }

  private static double rowNanoamps(
      Raster raster, int line, Drive drive, Pulses pulses, ColumnMap columns) {
    double nanoampClocks = 0;
    for (int segment : columns.segments(drive.segLayout())) {
      for (int channel = 0; channel < raster.geometry().channels(); channel++) {
        double nanoamps = drive.brightness().nanoamps(raster.ramRow(line), channel);
        nanoampClocks += nanoamps * pulses.clocks(segment, channel);
      }
    }
    return nanoampClocks / drive.timing().rowClocks();
  }
}
