package dev.oledemu.hardware.spec;

/**
 * A chip's display clock.
 *
 * @param resetHz FOSC at the reset setting
 * @param resetSetting the setting's value after reset
 * @param shape FOSC at each setting, in any unit
 */
public record Oscillator(int resetHz, int resetSetting, Curve shape) {
  /** Assumed for the SSD1306, in kHz, and for each chip whose datasheet gives only one setting. */
  private static final Curve USUAL_SHAPE = Curve.through(0, 280, 8, 370, 15, 570);

  Oscillator(int resetHz, int resetSetting) {
    this(resetHz, resetSetting, USUAL_SHAPE);
  }

  public int hz(int setting) {
    return (int) Math.round(resetHz * shape.at(setting) / shape.at(resetSetting));
  }
}
