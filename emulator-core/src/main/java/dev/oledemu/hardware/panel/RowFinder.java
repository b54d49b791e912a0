package dev.oledemu.hardware.panel;

import dev.oledemu.hardware.drive.Band;
import dev.oledemu.hardware.drive.ComCode;
import dev.oledemu.hardware.drive.Drive;
import dev.oledemu.hardware.drive.Raster;
import java.util.Arrays;

/**
 * Finds the scan line that lit each row of the glass, or each column of transposed glass. Of two in
 * one frame, the later counts.
 */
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
    this.lines = new int[wiring.lines()];
    this.bands = new int[wiring.lines()];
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
        int com = raster.com(line);
        once &= light(rowOfCom[com], line, index);
        if (wiring.otherCom(com) != ComCode.NONE) {
          once &= light(rowOfCom[wiring.otherCom(com)], line, index);
        }
      }
    }
    return once;
  }

  /** Returns false if the row has been lit before. */
  private boolean light(int y, int line, int band) {
    if (y < 0) {
      return true;
    }
    boolean first = lines[y] == DARK;
    lines[y] = line;
    bands[y] = band;
    return first;
  }

  public int line(int y) {
    return lines[y];
  }

  /** How a row that is not dark was driven. */
  public Drive drive(Raster raster, int y) {
    return raster.band(bands[y]).drive();
  }
}
