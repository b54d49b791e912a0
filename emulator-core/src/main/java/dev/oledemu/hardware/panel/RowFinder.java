package dev.oledemu.hardware.panel;

import dev.oledemu.hardware.drive.Band;
import dev.oledemu.hardware.drive.Drive;
import dev.oledemu.hardware.drive.Raster;
import java.util.Arrays;

/** Finds the scan line that lit each row of the glass. Of two in one frame, the later counts. */
public final class RowFinder {
  /** Stands for the line of a row that no line lit. */
  public static final int DARK = -1;

  private final Wiring wiring;
  private final int[] rowOfCom;
  private final int[] lines;
  private final int[] bands;

  public RowFinder(Wiring wiring) {
    this.wiring = wiring;
    this.rowOfCom = wiring.rowOfCom();
    this.lines = new int[wiring.height()];
    this.bands = new int[wiring.height()];
  }

  /**
   * A frame that was cut short by switching the display off counts as dark.
   *
   * @return whether no row was lit twice
   */
  public boolean find(Raster raster) {
    boolean once = true;
    Arrays.fill(lines, DARK);
    int bandCount = raster.complete() ? raster.bandCount() : 0;
    for (int index = 0; index < bandCount; index++) {
      Band band = raster.band(index);
      int endLine = wiring.isLitBy(band) ? band.endLine() : 0;
      for (int line = band.firstLine(); line < endLine; line++) {
        int y = rowOfCom[raster.com(line)];
        if (y >= 0) {
          once &= lines[y] == DARK;
          lines[y] = line;
          bands[y] = index;
        }
      }
    }
    return once;
  }

  public int line(int y) {
    return lines[y];
  }

  /** How a row that is not dark was driven. */
  public Drive drive(Raster raster, int y) {
    return raster.band(bands[y]).drive();
  }
}
