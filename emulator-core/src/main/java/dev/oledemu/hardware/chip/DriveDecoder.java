package dev.oledemu.hardware.chip;

import static dev.oledemu.hardware.spec.Register.AREA_BRIGHTNESS;
import static dev.oledemu.hardware.spec.Register.AREA_COLOUR;
import static dev.oledemu.hardware.spec.Register.BANK_COLOUR;
import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;
import static dev.oledemu.hardware.spec.Register.CONTRAST;
import static dev.oledemu.hardware.spec.Register.DIM_AREA_BRIGHTNESS;
import static dev.oledemu.hardware.spec.Register.DIM_CONTRAST;
import static dev.oledemu.hardware.spec.Register.DIM_MODE;
import static dev.oledemu.hardware.spec.Register.DIVIDE;
import static dev.oledemu.hardware.spec.Register.ENTIRE_ON;
import static dev.oledemu.hardware.spec.Register.GREY_TABLE;
import static dev.oledemu.hardware.spec.Register.GREY_WIDTHS;
import static dev.oledemu.hardware.spec.Register.INTERNAL_IREF;
import static dev.oledemu.hardware.spec.Register.INVERSE;
import static dev.oledemu.hardware.spec.Register.LOOK_UP_TABLE;
import static dev.oledemu.hardware.spec.Register.LOW_POWER;
import static dev.oledemu.hardware.spec.Register.OSCILLATOR;
import static dev.oledemu.hardware.spec.Register.PHASE_1;
import static dev.oledemu.hardware.spec.Register.PHASE_2;
import static dev.oledemu.hardware.spec.Register.SEG_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.SEG_SWAP;

import dev.oledemu.hardware.drive.Brightness;
import dev.oledemu.hardware.drive.DisplayMode;
import dev.oledemu.hardware.drive.Drive;
import dev.oledemu.hardware.drive.PinLayout;
import dev.oledemu.hardware.drive.Pulses;
import dev.oledemu.hardware.drive.RowTiming;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Quirk;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.hardware.spec.RowFormula;

/** Works out from the registers how rows are timed and lit. */
public final class DriveDecoder {
  /** Stands for the chip's own oscillator, where a fixed frequency could be given. */
  public static final int INTERNAL_OSCILLATOR = 0;

  private static final int BOTH_BITS = 3;
  private static final int AREA_DRIVE_CLOCKS = 64;
  private static final int CLOCKS_IN_PLACE_OF_PRECHARGE = 2;

  private DriveDecoder() {}

  public static Drive decode(ChipSpec spec, Registers registers, int fixedFoscHz) {
    Brightness brightness = brightness(spec, registers);
    int driveClocks =
        areaColour(registers) ? AREA_DRIVE_CLOCKS : Pulses.full(spec.geometry(), brightness);
    return new Drive(
        timing(spec, registers, fixedFoscHz, driveClocks),
        brightness,
        mode(spec, registers),
        PinLayout.of(registers.isSet(SEG_ALTERNATE), registers.isSet(SEG_SWAP)),
        registers.isSet(CHARGE_PUMP),
        registers.isSet(INTERNAL_IREF));
  }

  public static boolean areaColour(Registers registers) {
    return registers.get(AREA_COLOUR) == BOTH_BITS;
  }

  public static boolean lowPower(Registers registers) {
    return registers.get(LOW_POWER) == BOTH_BITS;
  }

  /** A row lasts at least one clock, whatever invalid zeros the registers hold (assumed). */
  private static RowTiming timing(
      ChipSpec spec, Registers registers, int fixedFoscHz, int driveClocks) {
    RowFormula formula = spec.rowFormula();
    int phase1 = formula.phase1().wholeAt(registers.get(PHASE_1));
    int phase2 = formula.phase2().wholeAt(registers.get(PHASE_2));
    return new RowTiming(
        fixedFoscHz == INTERNAL_OSCILLATOR
            ? spec.oscillator().hz(registers.get(OSCILLATOR))
            : fixedFoscHz,
        formula.divide().wholeAt(registers.get(DIVIDE)),
        phase1,
        phase2,
        Math.max(1, phase1 + phase2 + driveClocks + formula.idleClocks()));
  }

  private static DisplayMode mode(ChipSpec spec, Registers registers) {
    if (registers.isSet(ENTIRE_ON)) {
      return DisplayMode.ALL_ON;
    }
    return registers.isSet(INVERSE) ? DisplayMode.INVERSE : spec.displayMode(registers);
  }

  private static Brightness brightness(ChipSpec spec, Registers registers) {
    boolean dim = registers.isSet(DIM_MODE);
    int[] nanoamps = new int[spec.geometry().channels()];
    for (int colour = 0; colour < nanoamps.length; colour++) {
      nanoamps[colour] =
          nanoamps(spec, registers, registers.get(dim ? DIM_CONTRAST : CONTRAST, colour));
    }
    if (!spec.geometry().monochrome()) {
      return Brightness.greyScale(
          nanoamps,
          spec.has(GREY_TABLE) ? pulsesFromOddLevels(registers) : pulsesOfEachLevel(registers));
    }
    if (areaColour(registers)) {
      int areaLevel = registers.get(dim ? DIM_AREA_BRIGHTNESS : AREA_BRIGHTNESS);
      return Brightness.areaColour(
          nanoamps[0], nanoamps(spec, registers, areaLevel), bankPulses(registers));
    }
    boolean longer = spec.has(Quirk.LONGER_WITHOUT_PRECHARGE) && !registers.isSet(PHASE_2);
    return Brightness.monochrome(
        nanoamps[0],
        registers.get(LOOK_UP_TABLE) + 1 + (longer ? CLOCKS_IN_PLACE_OF_PRECHARGE : 0));
  }

  private static int nanoamps(ChipSpec spec, Registers registers, int contrast) {
    return (int) Math.round(1000 * spec.analogue().current().microamps(contrast, registers));
  }

  private static int[] pulsesOfEachLevel(Registers registers) {
    int[] pulses = new int[Brightness.GREY_LEVELS];
    for (int level = 1; level < pulses.length; level++) {
      pulses[level] = registers.get(GREY_WIDTHS, level - 1);
    }
    return pulses;
  }

  /** The table holds the odd levels; an even level is the mean of its neighbours, rounded down. */
  private static int[] pulsesFromOddLevels(Registers registers) {
    int[] pulses = new int[Brightness.GREY_LEVELS];
    for (int level = 1; level < pulses.length; level += 2) {
      pulses[level] = registers.get(GREY_TABLE, level / 2);
    }
    for (int level = 2; level < pulses.length; level += 2) {
      pulses[level] = (pulses[level - 1] + pulses[level + 1]) / 2;
    }
    return pulses;
  }

  private static int[] bankPulses(Registers registers) {
    int[] pulses = new int[1 + BANK_COLOUR.size()];
    for (int bank = 0; bank < pulses.length; bank++) {
      int entry = bank == 0 ? 0 : 1 + registers.get(BANK_COLOUR, bank - 1);
      pulses[bank] = registers.get(LOOK_UP_TABLE, entry) + 1;
    }
    return pulses;
  }
}
