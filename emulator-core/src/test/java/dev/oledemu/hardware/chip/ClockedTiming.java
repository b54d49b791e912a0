package dev.oledemu.hardware.chip;

import static dev.oledemu.hardware.spec.Register.AREA_COLOUR;
import static dev.oledemu.hardware.spec.Register.DIVIDE;
import static dev.oledemu.hardware.spec.Register.LOOK_UP_TABLE;
import static dev.oledemu.hardware.spec.Register.OSCILLATOR;
import static dev.oledemu.hardware.spec.Register.PHASE_1;
import static dev.oledemu.hardware.spec.Register.PHASE_2;

import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.model.Chip;

/** A row's clock, D and K for the {@link ClockedModel}, by each datasheet's own formula. */
record ClockedTiming(int foscHz, int divide, int phase1, int phase2, int drive) {
  static ClockedTiming of(Chip chip, Registers registers, ClockedPulses pulses) {
    int setting = registers.get(OSCILLATOR);
    // Only Sino Wealth gives the frequency at each setting, so the others' curve is the product's.
    int hz = ChipSpec.of(chip).oscillator().hz(setting);
    int d = registers.get(DIVIDE);
    int p1 = registers.get(PHASE_1);
    int p2 = registers.get(PHASE_2);
    int bank0 = registers.get(AREA_COLOUR) == 3 ? 64 : registers.get(LOOK_UP_TABLE) + 1;
    return switch (chip) {
      case SSD1305, SSD1306, SSD1309 -> new ClockedTiming(hz, d + 1, p1, p2, bank0);
      case SSD1312, SSD1315 -> new ClockedTiming(hz, d + 1, 2 * p1, 2 * p2, 95);
      case SH1106 -> new ClockedTiming(3600 * (75 + 5 * setting), d + 1, p1, p2, 50);
      case SH1107 -> new ClockedTiming(7200 * (75 + 5 * setting), d + 1, p1, p2, pulses.full());
      case SSD1331 -> new ClockedTiming(hz, d + 1, p1, p2, pulses.full());
      case SSD1327 -> new ClockedTiming(hz, d + 1, p1, p2, 2 + pulses.full());
      case SSD1322, SSD1351 ->
          new ClockedTiming(hz, 1 << Math.min(d, 10), 2 * p1 + 1, p2, 10 + pulses.full());
    };
  }

  int rowClocks() {
    return Math.max(1, phase1 + phase2 + drive);
  }
}
