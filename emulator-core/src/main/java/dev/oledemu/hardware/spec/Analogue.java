package dev.oledemu.hardware.spec;

import java.util.List;

/**
 * A chip's analogue settings in physical units.
 *
 * @param current the segment current formula
 * @param vcomh VCOMH as a share of VCC, for each code
 * @param precharge the pre-charge voltage as a share of VCC, on a chip that can set it
 * @param pumpVolts the charge pump's output, for each mode; empty if it has no stated one
 */
public record Analogue(
    SegmentCurrent current, Curve vcomh, Curve precharge, List<Double> pumpVolts) {
  Analogue(SegmentCurrent current, Curve vcomh, List<Double> pumpVolts) {
    this(current, vcomh, vcomh, pumpVolts);
  }

  /** The pre-charge voltage at a level. Past the last that is listed, it is VCOMH. */
  public double prechargeOfVcc(int level, Registers registers) {
    return level > precharge.lastSetting()
        ? vcomh.at(registers.get(Register.VCOMH))
        : precharge.at(level);
  }

  /**
   * ISEG = (contrast + offset) / fullScale x IREF x gain x (master current + 1).
   *
   * @param offset 1 if contrast 0 still gives a current
   * @param fullScale the divisor of the contrast
   * @param gain the scale factor
   * @param externalIref the recommended IREF through a resistor, in microamps
   * @param internalIref the internal IREF at each level, in microamps
   */
  public record SegmentCurrent(
      int offset, int fullScale, int gain, double externalIref, List<Double> internalIref) {

    public double irefMicroamps(Registers registers) {
      return registers.isSet(Register.INTERNAL_IREF)
          ? internalIref.get(registers.get(Register.IREF_LEVEL))
          : externalIref;
    }

    public double microamps(int contrast, Registers registers) {
      int scale = gain * (registers.get(Register.MASTER_CURRENT) + 1);
      return irefMicroamps(registers) * scale * (contrast + offset) / fullScale;
    }
  }
}
