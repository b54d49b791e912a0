package dev.oledemu.hardware.catalog;

import static dev.oledemu.hardware.spec.Register.ADDRESS_MODE;
import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;
import static dev.oledemu.hardware.spec.Register.COLOUR_REMAP;
import static dev.oledemu.hardware.spec.Register.COLUMN_END;
import static dev.oledemu.hardware.spec.Register.COLUMN_START;
import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.COM_REVERSE;
import static dev.oledemu.hardware.spec.Register.COM_SWAP;
import static dev.oledemu.hardware.spec.Register.DISPLAY_OFFSET;
import static dev.oledemu.hardware.spec.Register.DISPLAY_ON;
import static dev.oledemu.hardware.spec.Register.DUAL_COM;
import static dev.oledemu.hardware.spec.Register.INTERNAL_IREF;
import static dev.oledemu.hardware.spec.Register.IREF_LEVEL;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.NIBBLE_REMAP;
import static dev.oledemu.hardware.spec.Register.PAGE_END;
import static dev.oledemu.hardware.spec.Register.PAGE_START;
import static dev.oledemu.hardware.spec.Register.SEGMENT_REMAP;
import static dev.oledemu.hardware.spec.Register.SEG_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.SEG_SWAP;
import static dev.oledemu.hardware.spec.Register.SET_UP_UNLOCKED;

import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.PinLayout;
import dev.oledemu.hardware.panel.ColumnMap;
import dev.oledemu.hardware.panel.ShownRows;
import dev.oledemu.hardware.panel.Wiring;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.ParsedCommand;
import dev.oledemu.hardware.spec.Quirk;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import java.util.List;

/**
 * The registers with which a panel shows an upright picture, worked out from its wiring.
 *
 * <p>They are the yardstick for brightness and for the checks, the source of the bytes that a
 * finding offers as its fix, and the state assumed for a capture that starts in mid-run.
 */
public final class UsualSetup {

  /** What a driver has to choose to suit the glass. */
  private static final List<Register> CHOSEN =
      List.of(
          SET_UP_UNLOCKED,
          MULTIPLEX,
          DISPLAY_OFFSET,
          SEGMENT_REMAP,
          COM_REVERSE,
          COM_ALTERNATE,
          SEG_ALTERNATE,
          CHARGE_PUMP,
          INTERNAL_IREF,
          ADDRESS_MODE,
          COLUMN_START,
          PAGE_START);

  private final PanelSpec panel;
  private final ChipSpec spec;
  private final Registers registers;

  public UsualSetup(PanelSpec panel) {
    this.panel = panel;
    this.spec = panel.chipSpec();
    this.registers = spec.resetValues();
    Wiring wiring = panel.wiring();
    fitSegments(wiring);
    fitLines(wiring);
    registers.set(ADDRESS_MODE, Math.max(0, spec.addressModes().indexOf(AddressMode.HORIZONTAL)));
    registers.set(PAGE_END, registers.get(PAGE_START) + panel.pages() - 1);
    registers.set(SET_UP_UNLOCKED, spec.has(SET_UP_UNLOCKED) ? 1 : 0);
    registers.set(CHARGE_PUMP, wiring.externalVcc() ? 0 : 1);
    registers.set(COLOUR_REMAP, wiring.bgr() && spec.has(COLOUR_REMAP) ? 1 : 0);
    if (!wiring.irefResistor() && spec.has(INTERNAL_IREF)) {
      registers.set(INTERNAL_IREF, 1);
      registers.set(IREF_LEVEL, spec.has(IREF_LEVEL) ? 1 : 0);
    }
    for (ParsedCommand extra : spec.parse(panel.setup())) {
      extra.loadInto(registers);
    }
  }

  /** They are not to be changed. */
  public Registers registers() {
    return registers;
  }

  /** The lowest column address that a glass with this usual set-up shows, under a driver's. */
  public static int firstColumn(PanelSpec panel, Registers usual, Registers drivers) {
    Geometry geometry = panel.chipSpec().geometry();
    return geometry.transposed()
        ? panel.rowsWith(drivers).first()
        : remapped(usual, drivers, COLUMN_START, COLUMN_END, geometry.columns());
  }

  /** The same for the pages, given the rows that the driver's scan shows. */
  public static int firstPage(
      Geometry geometry, Registers usual, Registers drivers, ShownRows rows) {
    return geometry.transposed()
        ? remapped(usual, drivers, PAGE_START, PAGE_END, geometry.pages())
        : geometry.pageOf(rows.first());
  }

  private static int remapped(
      Registers usual, Registers drivers, Register start, Register end, int count) {
    return drivers.get(SEGMENT_REMAP) == usual.get(SEGMENT_REMAP)
        ? usual.get(start)
        : count - 1 - usual.get(end);
  }

  /** The whole set-up, ending with the display on. */
  public List<Integer> commands() {
    List<Integer> bytes = spec.encode(registers, CHOSEN);
    if (!spec.has(COLUMN_START)) {
      bytes.addAll(spec.encodeColumn(registers.get(COLUMN_START)));
    }
    bytes.addAll(panel.setup());
    bytes.addAll(spec.encode(DISPLAY_ON, 1));
    return bytes;
  }

  /**
   * The set-up, and what it takes for data to go to RAM, as in a display that is being drawn on.
   */
  public List<Integer> running() {
    List<Integer> bytes = commands();
    bytes.addAll(spec.encodeWriteRam());
    return bytes;
  }

  private void fitSegments(Wiring wiring) {
    Geometry geometry = spec.geometry();
    int[] segments = fitLayout(wiring.pins().segs(), geometry.segPins(), SEG_ALTERNATE, SEG_SWAP);
    boolean remap = segments[0] > segments[segments.length - 1];
    int first = remap ? geometry.segPins() - 1 - segments[0] : segments[0];
    int last = first + Math.abs(segments[segments.length - 1] - segments[0]);
    registers.set(SEGMENT_REMAP, remap ? 1 : 0);
    if (geometry.transposed()) {
      registers.set(PAGE_START, geometry.pageOf(first));
      registers.set(COLUMN_END, panel.columns() - 1);
    } else {
      registers.set(COLUMN_START, first / geometry.segmentsPerColumn());
      registers.set(COLUMN_END, last / geometry.segmentsPerColumn());
    }
    // Drivers put the left pixel in the high bits, and the chip gives those to the higher SEG.
    boolean reverses = !remap || spec.has(Quirk.REMAP_REVERSES_CELL);
    registers.set(NIBBLE_REMAP, spec.has(NIBBLE_REMAP) && reverses ? 1 : 0);
  }

  private void fitLines(Wiring wiring) {
    int coms = spec.geometry().coms();
    registers.set(DUAL_COM, wiring.pins().dualCom() ? 1 : 0);
    int[] indexes = fitLayout(wiring.pins().coms(), coms, COM_ALTERNATE, COM_SWAP);
    int lastLine = indexes.length - 1;
    boolean reverse = indexes[0] > indexes[lastLine];
    registers.set(MULTIPLEX, lastLine);
    registers.set(COM_REVERSE, reverse ? 1 : 0);
    registers.set(DISPLAY_OFFSET, (reverse ? indexes[0] - lastLine : -indexes[0]) & (coms - 1));
  }

  /** Selects the first layout that puts the pins in order, and returns their indexes under it. */
  private int[] fitLayout(List<Integer> pins, int count, Register alternate, Register swap) {
    for (PinLayout layout : PinLayout.values()) {
      if (spec.has(alternate) && ColumnMap.strideOf(indexes(pins, count, layout)) != 0) {
        registers.set(alternate, layout.alternate() ? 1 : 0);
        registers.set(swap, layout.swapped() ? 1 : 0);
        break;
      }
    }
    return indexes(pins, count, PinLayout.of(registers.isSet(alternate), registers.isSet(swap)));
  }

  private static int[] indexes(List<Integer> pins, int count, PinLayout layout) {
    int[] indexes = new int[pins.size()];
    for (int i = 0; i < indexes.length; i++) {
      indexes[i] = layout.index(pins.get(i), count);
    }
    return indexes;
  }
}
