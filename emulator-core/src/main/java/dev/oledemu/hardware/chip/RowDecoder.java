package dev.oledemu.hardware.chip;

import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.COM_REVERSE;
import static dev.oledemu.hardware.spec.Register.COM_SWAP;
import static dev.oledemu.hardware.spec.Register.DISPLAY_OFFSET;
import static dev.oledemu.hardware.spec.Register.DUAL_COM;
import static dev.oledemu.hardware.spec.Register.FIXED_ROWS;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.PARTIAL_DISPLAY;
import static dev.oledemu.hardware.spec.Register.PARTIAL_END;
import static dev.oledemu.hardware.spec.Register.PARTIAL_START;
import static dev.oledemu.hardware.spec.Register.SCROLL_AREA_ROWS;
import static dev.oledemu.hardware.spec.Register.START_LINE;
import static dev.oledemu.hardware.spec.Register.ZOOM;

import dev.oledemu.hardware.drive.ComCode;
import dev.oledemu.hardware.drive.PinLayout;
import dev.oledemu.hardware.drive.RowMap;
import dev.oledemu.hardware.spec.Registers;

/** Works out the RAM row and the COM pin of each scan line, as in the datasheets' offset tables. */
public final class RowDecoder {
  private RowDecoder() {}

  public static void decode(Registers registers, int scrolledRows, RowMap map) {
    int rowMask = map.lines() - 1;
    int lastLine = registers.get(MULTIPLEX);
    int startLine = registers.get(START_LINE);
    int offset = registers.get(DISPLAY_OFFSET);
    int zoom = registers.get(ZOOM);
    boolean reverse = registers.isSet(COM_REVERSE);
    boolean dual = registers.isSet(DUAL_COM);
    PinLayout layout = PinLayout.of(registers.isSet(COM_ALTERNATE), registers.isSet(COM_SWAP));
    int areaTop = registers.get(FIXED_ROWS);
    int areaRows = registers.get(SCROLL_AREA_ROWS);
    int firstLit = registers.isSet(PARTIAL_DISPLAY) ? registers.get(PARTIAL_START) : 0;
    int lastLit = registers.isSet(PARTIAL_DISPLAY) ? registers.get(PARTIAL_END) : rowMask;
    map.clear(lastLine);
    for (int line = 0; line <= rowMask; line++) {
      int row = ((line >> zoom) + startLine) & rowMask;
      if (row >= areaTop && row < areaTop + areaRows) {
        row = (areaTop + (row - areaTop + scrolledRows) % areaRows) & rowMask;
      }
      int index = (reverse ? lastLine - line + offset : line - offset) & rowMask;
      int com = dual ? ComCode.dual(index) : layout.pin(index, map.lines());
      map.put(line, row, row < firstLit || row > lastLit ? ComCode.NONE : com);
    }
  }
}
