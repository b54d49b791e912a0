package dev.oledemu.hardware.chip;

import static dev.oledemu.hardware.spec.Register.AREA_COLOUR;
import static dev.oledemu.hardware.spec.Register.BANK_COLOUR;
import static dev.oledemu.hardware.spec.Register.DISPLAY_MODE;
import static dev.oledemu.hardware.spec.Register.ENTIRE_ON;
import static dev.oledemu.hardware.spec.Register.GREY_TABLE;
import static dev.oledemu.hardware.spec.Register.INVERSE;
import static dev.oledemu.hardware.spec.Register.LOOK_UP_TABLE;
import static dev.oledemu.hardware.spec.Register.PHASE_2;

import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.model.Chip;
import java.util.List;
import java.util.stream.IntStream;

/** The pulse that the {@link ClockedModel} gives each pixel, with its own grey table. */
final class ClockedPulses {
  /** Level 0, which has no pre-charge. Any other level has one, even with a width of 0. */
  static final int OFF = -1;

  private final Chip chip;
  private final Registers registers;
  private final int top;

  /** The widths from level 1 on, and those that B8h last gave. */
  private List<Integer> widths = List.of();

  private List<Integer> sentWidths = List.of();

  ClockedPulses(Chip chip, Registers registers) {
    this.chip = chip;
    this.registers = registers;
    this.top = chip == Chip.SSD1331 || chip == Chip.SSD1351 ? 63 : 15;
    reset();
  }

  void reset() {
    widths = linear();
    sentWidths = widths;
  }

  /** Hears a command that the chip has obeyed. */
  void obey(List<Integer> bytes) {
    int opcode = bytes.get(0);
    if (opcode == 0xB8) {
      int mask = chip == Chip.SSD1327 ? 0x3F : 0xFF;
      sentWidths = bytes.stream().skip(1).map(width -> width & mask).toList();
    }
    if (opcode == (chip == Chip.SSD1322 ? 0x00 : 0xB8)) {
      widths = sentWidths;
    } else if (opcode == 0xB9) {
      widths = linear();
    }
  }

  /** The pulse of a pixel that is fully on. No other outlasts it. */
  int full() {
    if (chip == Chip.SH1107) {
      return registers.isSet(PHASE_2) ? 50 : 52;
    }
    return width(top);
  }

  /** The pulse of colour A, B or C of a pixel. A chip without colours has only A. */
  int of(int pixel, int colour, int row, int segment) {
    return switch (chip) {
      case SSD1331 ->
          grey(colour == 0 ? pixel % 32 * 2 : colour == 1 ? pixel / 32 % 64 : pixel / 2048 * 2);
      case SSD1322, SSD1327, SSD1351 -> grey(pixel >> 6 * colour & 63);
      default ->
          registers.isSet(ENTIRE_ON) || (pixel == 1) != registers.isSet(INVERSE)
              ? lit(row, segment)
              : OFF;
    };
  }

  private List<Integer> linear() {
    int step = chip == Chip.SSD1322 ? 8 : 2;
    return IntStream.range(0, top).mapToObj(i -> i * step).toList();
  }

  private int grey(int stored) {
    int normal = chip == Chip.SSD1322 || chip == Chip.SSD1351 ? 0xA6 : 0xA4;
    int mode = 0xA4 + registers.get(DISPLAY_MODE);
    int level = mode == normal ? stored : mode == 0xA5 ? top : mode == 0xA7 ? top - stored : 0;
    return level == 0 ? OFF : Math.min(width(level), full());
  }

  private int width(int level) {
    if (chip != Chip.SSD1331) {
      return widths.get(level - 1);
    }
    return (registers.get(GREY_TABLE, (level - 1) / 2) + registers.get(GREY_TABLE, level / 2)) / 2;
  }

  private int lit(int row, int segment) {
    if (chip == Chip.SH1107) {
      return full();
    }
    if (registers.get(AREA_COLOUR) != 3 || row >= 16) {
      return registers.get(LOOK_UP_TABLE) + 1;
    }
    int bank = (row < 8 ? 0 : 16) + (segment >= 120 ? 15 : segment / 8);
    return registers.get(LOOK_UP_TABLE, 1 + registers.get(BANK_COLOUR, bank)) + 1;
  }
}
