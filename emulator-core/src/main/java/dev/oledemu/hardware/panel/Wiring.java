package dev.oledemu.hardware.panel;

import dev.oledemu.hardware.drive.Band;
import dev.oledemu.hardware.drive.Drive;
import dev.oledemu.hardware.drive.Geometry;
import java.util.Arrays;
import java.util.List;

/**
 * A piece of glass, and how it is connected.
 *
 * @param segPins the SEG pin of each column, left to right
 * @param comPins the COM pin of each row, top to bottom
 * @param rowColours the 0xRRGGBB colour of each row at full light
 * @param bgr whether colour C is blue and colour A red, rather than the other way round
 * @param externalVcc whether it is lit without the charge pump
 * @param irefResistor whether it is lit properly without the internal current reference
 */
public record Wiring(
    List<Integer> segPins,
    List<Integer> comPins,
    List<Integer> rowColours,
    boolean bgr,
    boolean externalVcc,
    boolean irefResistor) {

  public int width() {
    return segPins.size();
  }

  public int height() {
    return comPins.size();
  }

  public Wiring withExternalVcc(boolean external) {
    return new Wiring(segPins, comPins, rowColours, bgr, external, irefResistor);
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

  /** The row on each COM pin, or -1 for a pin that is not connected. */
  public int[] rowOfCom() {
    int[] rows = new int[Geometry.ROWS];
    Arrays.fill(rows, -1);
    for (int y = 0; y < height(); y++) {
      rows[comPins.get(y)] = y;
    }
    return rows;
  }
}
