package dev.oledemu.hardware.catalog;

import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;
import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.COM_REVERSE;
import static dev.oledemu.hardware.spec.Register.COM_SWAP;
import static dev.oledemu.hardware.spec.Register.DISPLAY_OFFSET;
import static dev.oledemu.hardware.spec.Register.DUAL_COM;
import static dev.oledemu.hardware.spec.Register.INTERNAL_IREF;
import static dev.oledemu.hardware.spec.Register.IREF_LEVEL;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.SEGMENT_REMAP;
import static dev.oledemu.hardware.spec.Register.SEG_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.SEG_SWAP;
import static dev.oledemu.hardware.spec.Register.START_LINE;

import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.panel.ShownRows;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The settings that make a panel show what the driver's own module shows at this moment. */
public final class PortedSetUp {
  private final PanelSpec home;
  private final Controller homeChip;
  private final Registers homeUsual;
  private final PanelSpec panel;
  private final Registers usual;

  /** Takes the driver's own module with its chip, and the other module. */
  public PortedSetUp(PanelSpec home, Controller homeChip, PanelSpec panel) {
    this.home = home;
    this.homeChip = homeChip;
    this.panel = panel;
    homeUsual = new UsualSetup(home).registers();
    usual = new UsualSetup(panel).registers();
  }

  /** The values that the panel needs, where the driver's own commands leave it with these. */
  public Map<Register, Integer> needed(Registers kept) {
    Registers wanted = kept.copy();
    wanted.set(SEGMENT_REMAP, turnedAsAtHome(SEGMENT_REMAP));
    wanted.set(COM_REVERSE, turnedAsAtHome(COM_REVERSE));
    List<Register> fixed = new ArrayList<>(List.of(SEG_ALTERNATE, SEG_SWAP, DUAL_COM));
    fixed.addAll(panel.wiring().externalVcc() ? List.of() : List.of(CHARGE_PUMP));
    fixed.addAll(panel.wiring().irefResistor() ? List.of() : List.of(INTERNAL_IREF, IREF_LEVEL));
    fixed.forEach(register -> wanted.load(register, usual));
    Registers scanned = showingHomeRows(wanted);
    Map<Register, Integer> needed = new EnumMap<>(Register.class);
    for (Register register : Register.values()) {
      if (scanned.get(register) != kept.get(register)) {
        needed.put(register, scanned.get(register));
      }
    }
    return needed;
  }

  /** How many columns further on the panel's glass starts. Columns that are scan lines stay. */
  public int columnShift() {
    if (panel.chipSpec().geometry().transposed()) {
      return 0;
    }
    Registers turned = usual.with(SEGMENT_REMAP, turnedAsAtHome(SEGMENT_REMAP));
    return UsualSetup.firstColumn(panel, usual, turned)
        - UsualSetup.firstColumn(home, homeUsual, homeChip.registers());
  }

  private int turnedAsAtHome(Register direction) {
    return usual.get(direction) ^ homeUsual.get(direction) ^ homeChip.registers().get(direction);
  }

  /** The driver's own scan if that suits the panel, or else the usual one at the right offset. */
  private Registers showingHomeRows(Registers registers) {
    ShownRows rows = new ShownRows(home.wiring(), homeChip.rowMap());
    if (panel.rowsWith(registers).showsSameAs(rows)) {
      return registers;
    }
    Registers scan = registers.with(START_LINE, rows.top());
    List.of(MULTIPLEX, COM_ALTERNATE, COM_SWAP).forEach(register -> scan.load(register, usual));
    return IntStream.range(0, panel.chipSpec().geometry().coms())
        .mapToObj(offset -> scan.with(DISPLAY_OFFSET, offset))
        .filter(each -> panel.rowsWith(each).showsSameAs(rows))
        .findFirst()
        .orElse(registers);
  }
}
