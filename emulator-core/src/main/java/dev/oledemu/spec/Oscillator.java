package dev.oledemu.spec;

/**
 * A chip's display clock.
 *
 * @param resetHz FOSC at the reset setting, the only one that the datasheets give
 * @param resetSetting the setting's value after reset
 * @param clocksPerPhaseStep the DCLKs for each step of the phase 1 and phase 2 settings
 */
public record Oscillator(int resetHz, int resetSetting, int clocksPerPhaseStep) {
  /** Assumed for the SSD1306, in kHz, and scaled to the reset value of each other chip. */
  private static final Curve SHAPE = Curve.through(0, 280, 8, 370, 15, 540);

  public int hz(int setting) {
    return (int) Math.round(resetHz * SHAPE.at(setting) / SHAPE.at(resetSetting));
  }
}
