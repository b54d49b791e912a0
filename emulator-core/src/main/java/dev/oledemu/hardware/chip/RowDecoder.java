package dev.oledemu.hardware.chip;

import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.COM_REVERSE;
import static dev.oledemu.hardware.spec.Register.COM_SWAP;
import static dev.oledemu.hardware.spec.Register.DISPLAY_OFFSET;
import static dev.oledemu.hardware.spec.Register.FIXED_ROWS;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.SCROLL_AREA_ROWS;
import static dev.oledemu.hardware.spec.Register.START_LINE;
import static dev.oledemu.hardware.spec.Register.ZOOM;

import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.PinLayout;
import dev.oledemu.hardware.drive.RowMap;
import dev.oledemu.hardware.spec.Registers;

/** Works out the RAM row and the COM pin of each scan line, as in the datasheets' offset tables. */
public final class RowDecoder {
  private static final int ROW_MASK = Geometry.ROWS - 1;

  private RowDecoder() {}

  public static void decode(Registers registers, int scrolledRows, RowMap map) {
    int lastLine = registers.get(MULTIPLEX);
    int startLine = registers.get(START_LINE);
    int offset = registers.get(DISPLAY_OFFSET);
    int zoom = registers.get(ZOOM);
    boolean reverse = registers.isSet(COM_REVERSE);
    PinLayout layout = PinLayout.of(registers.isSet(COM_ALTERNATE), registers.isSet(COM_SWAP));
    int areaTop = registers.get(FIXED_ROWS);
    int areaRows = registers.get(SCROLL_AREA_ROWS);

    map.clear(lastLine);
    for (int line = 0; line < Geometry.ROWS; line++) {
      int row = ((line >> zoom) + startLine) & ROW_MASK;
      if (row >= areaTop && row < areaTop + areaRows) {
        row = (areaTop + (row - areaTop + scrolledRows) % areaRows) & ROW_MASK;
      }
      int index = (reverse ? lastLine - line + offset : line - offset) & ROW_MASK;
      map.put(line, row, layout.pin(index, Geometry.ROWS));
    }
  }
}
