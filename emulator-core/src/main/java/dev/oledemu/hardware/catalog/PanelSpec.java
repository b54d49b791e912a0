package dev.oledemu.hardware.catalog;

import dev.oledemu.hardware.chip.RowDecoder;
import dev.oledemu.hardware.drive.RowMap;
import dev.oledemu.hardware.panel.ShownRows;
import dev.oledemu.hardware.panel.Wiring;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A panel as a {@code .panel} file describes it.
 *
 * @param name its name, or its file's
 * @param remark a few words for the list of panels
 * @param chip the controller
 * @param wiring the glass
 * @param buses the buses that the module brings out; empty for all that the chip has
 * @param setup commands that its usual set-up has beyond those that the wiring implies
 */
public record PanelSpec(
    String name, String remark, Chip chip, Wiring wiring, Set<Bus> buses, List<Integer> setup) {

  /** The name of the chip's raw output, which is no real glass. */
  public static final String PINS = "pins";

  public ChipSpec chipSpec() {
    return ChipSpec.of(chip);
  }

  public boolean isGlass() {
    return !name.equals(PINS);
  }

  /** The pages that the glass covers, wholly or in part. */
  public int pages() {
    return chipSpec().geometry().pageOf(wiring.height() - 1) + 1;
  }

  /** The column addresses that it covers. */
  public int columns() {
    int segments = wiring.width() * wiring.pins().segsPerPixel();
    return (segments - 1) / chipSpec().geometry().segmentsPerColumn() + 1;
  }

  /**
   * Whether a user who has this module could take it for the other: where the chips are related, or
   * neither is in colour and this one has the same size or is the commonest of all.
   */
  public boolean passesFor(PanelSpec other) {
    boolean anyColour = chipSpec().geometry().colour() || other.chipSpec().geometry().colour();
    return chipSpec().isRelatedTo(other.chipSpec())
        || (!anyColour && (isSizeOf(other) || name.equals(Panels.commonestName())));
  }

  /** The rows that the glass shows with these registers, before any scroll. */
  public ShownRows rowsWith(Registers registers) {
    RowMap map = new RowMap(chipSpec().geometry());
    RowDecoder.decode(registers, 0, map);
    return new ShownRows(wiring, map);
  }

  public boolean has(Bus bus) {
    return (buses.isEmpty() ? chipSpec().buses() : buses).contains(bus);
  }

  /** Whether the same bytes fill both, so that a driver can be ported from one to the other. */
  public boolean takesFramesOf(PanelSpec other) {
    return chipSpec().isRelatedTo(other.chipSpec())
        && columns() == other.columns()
        && wiring.height() == other.wiring.height();
  }

  public boolean isSizeOf(PanelSpec other) {
    return wiring.width() == other.wiring.width() && wiring.height() == other.wiring.height();
  }

  public PanelSpec withExternalVcc(boolean external) {
    return new PanelSpec(name, remark, chip, wiring.withExternalVcc(external), buses, setup);
  }

  /** The same glass on another chip, if that has the same pins and the same means to order them. */
  public Optional<PanelSpec> on(Chip other) {
    ChipSpec from = chipSpec();
    ChipSpec to = ChipSpec.of(other);
    boolean fits =
        from.geometry().equals(to.geometry())
            && from.has(Register.SEG_ALTERNATE) == to.has(Register.SEG_ALTERNATE);
    return fits
        ? Optional.of(
            new PanelSpec(
                name,
                remark,
                other,
                to.has(Register.CHARGE_PUMP) ? wiring : wiring.withExternalVcc(true),
                buses,
                setup))
        : Optional.empty();
  }
}
