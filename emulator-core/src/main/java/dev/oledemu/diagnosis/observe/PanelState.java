package dev.oledemu.diagnosis.observe;

import dev.oledemu.hardware.catalog.PanelSpec;
import dev.oledemu.hardware.catalog.UsualSetup;
import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.drive.DisplayMode;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.panel.ShownRows;
import dev.oledemu.hardware.panel.Wiring;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.text.Text;
import java.util.Arrays;
import java.util.List;

/** The panel, its usual set-up, and what the chip does with it at this moment. */
public final class PanelState {
  private final Controller chip;
  private final PanelSpec panel;
  private final Registers usual;
  private final int pages;
  private final int width;

  public PanelState(Controller chip, PanelSpec panel, UsualSetup usual) {
    this.chip = chip;
    this.panel = panel;
    this.usual = usual.registers();
    pages = panel.pages();
    width = panel.columns();
  }

  public ChipSpec spec() {
    return chip.spec();
  }

  public Geometry geometry() {
    return chip.spec().geometry();
  }

  public Wiring wiring() {
    return panel.wiring();
  }

  public PanelSpec module() {
    return panel;
  }

  /** Whether it is a real module, and not the chip's bare pins. */
  public boolean isGlass() {
    return panel.isGlass();
  }

  /** The column addresses that the glass covers. */
  public int width() {
    return width;
  }

  /** The scan lines that it takes to light the glass. */
  public int lines() {
    return wiring().lines();
  }

  public int pages() {
    return pages;
  }

  /** The cells of a frame, which is a picture that covers the glass. */
  public int cells() {
    return width() * pages;
  }

  /** The registers as they are. */
  public Registers registers() {
    return chip.registers();
  }

  /** The registers that give an upright picture on this panel. They are not to be changed. */
  public Registers usual() {
    return usual;
  }

  /** Whether these registers all have their usual values. */
  public boolean isUsual(Register... wanted) {
    return Arrays.stream(wanted).allMatch(each -> registers().get(each) == usual.get(each));
  }

  /** The commands that give these registers their usual values, and keep the others as they are. */
  public List<Integer> usualBytes(Register... wanted) {
    Registers values = registers().copy();
    Arrays.stream(wanted).forEach(register -> values.load(register, usual));
    return spec().encode(values, List.of(wanted));
  }

  /** The commands that set an area as the window. There are none on a chip without windows. */
  public List<Integer> windowBytes(Area area) {
    return spec()
        .encode(area.asWindowIn(registers()), List.of(Register.COLUMN_START, Register.PAGE_START));
  }

  /** This chip's command that gives a register a value, for a message: "AF" for display on. */
  public String command(Register register, int value) {
    return Text.hex(spec().encode(register, value));
  }

  /**
   * The opcode of this chip's command for a register, for a message: "A8" for the multiplex ratio.
   */
  public String opcode(Register register) {
    return Text.hex(spec().commandFor(register).orElseThrow().opcode());
  }

  public boolean isOn() {
    return chip.scan().running();
  }

  /** Whether it has a supply: its own, or a charge pump that runs. */
  public boolean isPowered() {
    return wiring().isPoweredBy(chip.drive());
  }

  /** Whether the glass is giving light at this moment. */
  public boolean isLit() {
    return isOn() && chip.nowNs() >= chip.scan().darkUntilNs() && isPowered();
  }

  public DisplayMode mode() {
    return chip.drive().mode();
  }

  public long framePeriodNs() {
    return Math.round(1e9 / chip.frameRateHz());
  }

  public ShownRows rows() {
    return new ShownRows(wiring(), chip.rowMap());
  }

  /** Looks at every pixel of RAM, so it is for verdicts and not for each update. */
  public VisibleRam visibleRam() {
    return new VisibleRam(chip, this);
  }

  /** The addresses that the glass shows, with the remap and the scan as the driver has them. */
  public Area area() {
    int left = UsualSetup.firstColumn(panel, usual, registers());
    Area area =
        Area.at(left, UsualSetup.firstPage(geometry(), usual, registers(), rows()), width(), pages);
    int nearest = Math.max(0, Math.min(left, geometry().columns() - width()));
    return area.fits(geometry()) ? area : Area.at(nearest, 0, width(), pages);
  }

  /** Such as "columns 0-127 of pages 0-7". */
  public String describe(Area area) {
    return Text.range("column", area.left(), area.right())
        + " of "
        + Text.range(geometry().pageNoun(), area.top(), area.bottom());
  }

  /** Such as "column 20 of page 3". */
  public String position(int column, int page) {
    return describe(Area.at(column, page, 1, 1));
  }
}
