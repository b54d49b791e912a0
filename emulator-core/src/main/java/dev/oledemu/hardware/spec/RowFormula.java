package dev.oledemu.hardware.spec;

/**
 * How a chip's settings give the divide ratio D, and the display clocks K of a row.
 *
 * @param divide D at each setting
 * @param phase1 the clocks of phase 1 at each setting
 * @param phase2 those of phase 2
 * @param idleClocks what the drive phase has beyond the longest pulse. It comes last (assumed)
 */
public record RowFormula(Curve divide, Curve phase1, Curve phase2, int idleClocks) {
  private static final Curve ONE_MORE = Curve.through(0, 1, 1, 2);

  /** D is the setting plus one, and each step of a phase is so many clocks. */
  static RowFormula linear(int clocksPerStep, int idleClocks) {
    Curve phase = Curve.through(0, 0, 1, clocksPerStep);
    return new RowFormula(ONE_MORE, phase, phase, idleClocks);
  }

  /** D is 2 to the setting, up to 1024, and phase 1 is twice its setting plus one. */
  static RowFormula doubling(int idleClocks) {
    Curve powers =
        Curve.through(
            0, 1, 1, 2, 2, 4, 3, 8, 4, 16, 5, 32, 6, 64, 7, 128, 8, 256, 9, 512, 10, 1024, 11,
            1024);
    return new RowFormula(powers, Curve.through(0, 1, 1, 3), Curve.through(0, 0, 1, 1), idleClocks);
  }
}
