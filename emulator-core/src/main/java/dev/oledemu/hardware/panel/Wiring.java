package dev.oledemu.hardware.panel;

import dev.oledemu.hardware.drive.Band;
import dev.oledemu.hardware.drive.ComCode;
import dev.oledemu.hardware.drive.Drive;
import java.util.Arrays;
import java.util.List;

/**
 * A piece of glass, and how it is connected.
 *
 * @param pins where its rows and columns go
 * @param rowColours the 0xRRGGBB colour of each row at full light
 * @param bgr whether colour C is blue and colour A red, rather than the other way round
 * @param externalVcc whether it is lit without the charge pump
 * @param irefResistor whether it is lit properly without the internal current reference
 */
public record Wiring(
    Grid pins, List<Integer> rowColours, boolean bgr, boolean externalVcc, boolean irefResistor) {

  /**
   * The pins of a glass, each list from left to right or from top to bottom.
   *
   * @param segs the SEG pins
   * @param coms the COM pins
   * @param transposed whether the COM pins are the columns, and the SEG pins the rows
   * @param dualCom whether each row is also on the twin of its COM pin
   * @param segsPerPixel how many neighbouring SEG pins are joined for a column
   */
  public record Grid(
      List<Integer> segs,
      List<Integer> coms,
      boolean transposed,
      boolean dualCom,
      int segsPerPixel) {
    public int width() {
      return transposed ? coms.size() : segs.size() / segsPerPixel;
    }

    public int height() {
      return transposed ? segs.size() : coms.size();
    }
  }

  public int width() {
    return pins.width();
  }

  public int height() {
    return pins.height();
  }

  /** The scan lines that it takes to light all of it. */
  public int lines() {
    return pins.coms.size();
  }

  public Wiring withExternalVcc(boolean external) {
    return new Wiring(pins, rowColours, bgr, external, irefResistor);
  }

  /** A pump-fed module is dark until the pump runs (drivers). */
  public boolean isPoweredBy(Drive drive) {
    return externalVcc || drive.pumpOn();
  }

  public boolean isLitBy(Band band) {
    return band.outputsOn() && isPoweredBy(band.drive());
  }

  public boolean hasIref(Drive drive) {
    return irefResistor || drive.internalIref();
  }

  /** For each {@link ComCode}, the row or the transposed column on its first pin, or -1. */
  public int[] rowOfCom() {
    int[] rows = new int[ComCode.COUNT];
    Arrays.fill(rows, -1);
    for (int y = 0; y < lines(); y++) {
      int pin = pins.coms.get(y);
      rows[pin] = y;
      if (pin < ComCode.DUAL_DISTANCE) {
        rows[ComCode.dual(pin)] = y;
        rows[pin + ComCode.DUAL_DISTANCE] = pins.dualCom ? y : rows[pin + ComCode.DUAL_DISTANCE];
      }
    }
    return rows;
  }

  /** The second pin of a {@link ComCode} if that can light another row, or else none. */
  public int otherCom(int code) {
    return pins.dualCom ? ComCode.NONE : ComCode.twin(code);
  }
}
