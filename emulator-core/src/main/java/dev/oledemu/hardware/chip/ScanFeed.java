package dev.oledemu.hardware.chip;

import dev.oledemu.hardware.drive.Drive;
import dev.oledemu.hardware.drive.RowMap;
import dev.oledemu.hardware.scan.ScanSource;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import org.jspecify.annotations.Nullable;

/** Answers the scan from the registers, and decodes them again only when they have changed. */
final class ScanFeed implements ScanSource {
  private final ChipSpec spec;
  private final Registers registers;
  private final Scroller scroller;
  private final Fader fader;
  private final int fixedFoscHz;

  private final RowMap rowMap;
  private boolean rowsStale = true;
  private int scrolledRows;
  private @Nullable Drive drive;

  ScanFeed(ChipSpec spec, Registers registers, Scroller scroller, Fader fader, int fixedFoscHz) {
    this.spec = spec;
    this.registers = registers;
    this.scroller = scroller;
    this.fader = fader;
    this.fixedFoscHz = fixedFoscHz;
    this.rowMap = new RowMap(spec.geometry());
  }

  void registersLoaded() {
    rowsStale |= registers.takeChange(Register.Unit.ROWS);
    if (registers.takeChange(Register.Unit.DRIVE)) {
      drive = null;
    }
  }

  @Override
  public Drive drive() {
    if (drive == null) {
      drive = DriveDecoder.decode(spec, registers, fixedFoscHz);
    }
    return drive;
  }

  @Override
  public RowMap rowMap() {
    if (rowsStale || scrolledRows != scroller.rowOffset()) {
      rowsStale = false;
      scrolledRows = scroller.rowOffset();
      RowDecoder.decode(registers, scrolledRows, rowMap);
    }
    return rowMap;
  }

  @Override
  public int fadeLevel() {
    return fader.level();
  }

  @Override
  public void framesEnded(long count) {
    scroller.framesEnded(count);
    fader.framesEnded(count);
  }
}
