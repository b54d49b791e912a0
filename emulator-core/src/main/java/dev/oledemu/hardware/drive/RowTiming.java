package dev.oledemu.hardware.drive;

import dev.oledemu.hardware.state.State;

/**
 * The length of a row and its phases, in display clocks (DCLK).
 *
 * @param foscHz the oscillator's frequency
 * @param divide D, the oscillator cycles in a DCLK
 * @param phase1 discharge
 * @param phase2 pre-charge
 * @param rowClocks K: both phases and the current drive
 */
public record RowTiming(int foscHz, int divide, int phase1, int phase2, int rowClocks) {
  /** The oscillator cycles in a row. */
  public int rowCycles() {
    return divide * rowClocks;
  }

  public double frameRateHz(int rows) {
    return (double) foscHz / (rowCycles() * rows);
  }

  RowTiming persist(State state) {
    return new RowTiming(
        state.of(foscHz),
        state.of(divide),
        state.of(phase1),
        state.of(phase2),
        state.of(rowClocks));
  }
}
