package dev.oledemu.hardware.catalog;

import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;
import static dev.oledemu.hardware.spec.Register.COLUMN_END;
import static dev.oledemu.hardware.spec.Register.COLUMN_LOW;
import static dev.oledemu.hardware.spec.Register.COLUMN_START;
import static dev.oledemu.hardware.spec.Register.DISPLAY_OFFSET;
import static dev.oledemu.hardware.spec.Register.INTERNAL_IREF;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.PAGE;
import static dev.oledemu.hardware.spec.Register.PAGE_END;
import static dev.oledemu.hardware.spec.Register.PAGE_START;
import static dev.oledemu.hardware.spec.Register.VCC_SELECT;

import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.ParsedCommand;
import dev.oledemu.hardware.spec.Purpose;
import dev.oledemu.hardware.spec.Registers;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A driver's first traffic as one chip takes it: the commands that it lacks, and the pictures. */
final class ChipReading {
  /** Drivers are seldom carried over to a chip with other pixels. */
  private static final int OF_AN_UNRELATED_CHIP = 3;

  /** No glass is narrower, so a narrower picture says nothing of the glass. */
  private static final int NARROWEST_GLASS = 64;

  /**
   * A picture of several pages, sent into a window or page by page.
   *
   * @param left its first column
   * @param width its columns
   * @param top its first page
   * @param pages how many it has
   * @param registers the registers as it was sent
   */
  record Block(int left, int width, int top, int pages, Registers registers) {}

  /** The commands that the chip lacks or has with another meaning, and its own drivers avoid. */
  final Set<String> foreign = new LinkedHashSet<>();

  /** Those of them that another chip has. The rest speak for none, and may be parameters. */
  final List<String> ofOtherChips = new ArrayList<>();

  /** How much those speak against this chip: 1 for each of a related chip, and more for others. */
  int foreignWeight;

  final int foreignInSetUp;
  final Registers registers;
  boolean sparePump;
  int widest;

  /** The data words that fill their window exactly, at the chip's usual colour depth. */
  long windowedWords;

  private final ChipSpec chip;
  private final List<Block> blocks = new ArrayList<>();
  private int highestMultiplex = -1;

  /** The pages or the tiles in a row so far. */
  private @Nullable Block growing;

  ChipReading(ChipSpec chip, Bursts bursts, boolean running) {
    this.chip = chip;
    registers =
        running ? new UsualSetup(Panels.commonestOf(chip.chip())).registers() : chip.resetValues();
    int inSetUp = -1;
    for (Bursts.Read burst : bursts.readBy(chip)) {
      read(burst);
      inSetUp = inSetUp < 0 ? foreign.size() : inSetUp;
    }
    foreignInSetUp = Math.max(0, inSetUp);
  }

  boolean setsMultiplex() {
    return highestMultiplex >= 0;
  }

  /** The highest value that is sent, since greyscale drivers lower it for a moment. */
  int multiplex() {
    return highestMultiplex < 0 ? registers.get(MULTIPLEX) : highestMultiplex;
  }

  /**
   * The last picture that is as wide as some glass, or is wider by margins that are in RAM. Of
   * those at one place it is the tallest, since a driver may go on to send only some pages.
   */
  @Nullable Block lastBlockOf(int width, int margins) {
    Block last = null;
    for (Block block : blocks) {
      boolean withMargins =
          block.width() == chip.geometry().columns() && block.width() - width <= margins;
      if ((block.width() == width || withMargins)
          && (last == null || last.left() != block.left() || last.pages() <= block.pages())) {
        last = block;
      }
    }
    return last;
  }

  private void read(Bursts.Read burst) {
    Purpose aim = Purpose.OTHER;
    boolean setsColumn = false;
    for (ParsedCommand parsed : burst.commands()) {
      parsed.loadInto(registers);
      judge(parsed);
      aim = parsed.purpose().isAddressing() ? parsed.purpose() : aim;
      setsColumn |= parsed.sets(COLUMN_LOW);
      if (parsed.sets(MULTIPLEX)) {
        highestMultiplex = Math.max(highestMultiplex, registers.get(MULTIPLEX));
      }
    }
    long cells = burst.dataWords() / chip.geometry().cellBytes();
    int width = registers.get(COLUMN_END) - registers.get(COLUMN_START) + 1;
    if (aim == Purpose.CURSOR && setsColumn && cells <= chip.geometry().columns()) {
      addPage((int) cells);
    } else if (aim == Purpose.WINDOW && width > 0 && cells % width == 0) {
      int top = registers.get(PAGE_START);
      long height = registers.get(PAGE_END) - top + 1L;
      int pages = (int) Math.min(cells / width, height);
      windowedWords += cells == width * height ? burst.dataWords() : 0;
      addWindow(new Block(registers.get(COLUMN_START), width, top, pages, registers.copy()));
    }
  }

  /** Tiles that are side by side make one picture. */
  private void addWindow(Block tile) {
    Block before = growing;
    growing =
        before != null
                && before.top() == tile.top()
                && before.pages() == tile.pages()
                && before.left() + before.width() == tile.left()
            ? new Block(
                before.left(),
                before.width() + tile.width(),
                tile.top(),
                tile.pages(),
                tile.registers())
            : tile;
    add(growing);
  }

  private void judge(ParsedCommand parsed) {
    if (parsed.command() == null && chip.isOftenSent(parsed.opcode())) {
      Command elsewhere = chip.ownersOf(parsed.opcode()).get(0).command(parsed.opcode());
      sparePump |= elsewhere != null && elsewhere.sets(CHARGE_PUMP);
    } else if (parsed.command() == null || isMisdrawn(parsed)) {
      int weight = foreign.add(parsed.hex()) ? speaksForAnotherChip(parsed) : 0;
      foreignWeight += weight;
      if (weight > 0) {
        ofOtherChips.add(parsed.hex());
      }
    }
  }

  private int speaksForAnotherChip(ParsedCommand parsed) {
    for (ChipSpec owner : chip.ownersOf(parsed.opcode())) {
      if (parsed.command() == null || takes(owner, parsed.bytes())) {
        return owner.isRelatedTo(chip) ? 1 : OF_AN_UNRELATED_CHIP;
      }
    }
    return 0;
  }

  private static boolean takes(ChipSpec chip, List<Integer> bytes) {
    ParsedCommand parsed = chip.parse(bytes).iterator().next();
    return parsed.isAsDrawn() && !parsed.overflows();
  }

  /**
   * Chips differ most in their supply and their lines. Other odd values are more often a driver's
   * taste.
   */
  private static boolean isMisdrawn(ParsedCommand parsed) {
    boolean isSupply =
        parsed.sets(CHARGE_PUMP) || parsed.sets(VCC_SELECT) || parsed.sets(INTERNAL_IREF);
    return isSupply
        ? !parsed.isAsDrawn()
        : (parsed.sets(MULTIPLEX) || parsed.sets(DISPLAY_OFFSET)) && parsed.overflows();
  }

  private void addPage(int width) {
    int left = registers.cursorColumn();
    int page = registers.get(PAGE);
    Block before = growing;
    boolean continues =
        before != null
            && before.left() == left
            && before.width() == width
            && before.top() + before.pages() == page;
    int top = before != null && continues ? before.top() : page;
    growing = new Block(left, width, top, page - top + 1, registers.copy());
    add(growing);
  }

  private void add(Block block) {
    if (block.pages() > 1
        && block.width() * chip.geometry().segmentsPerColumn() >= NARROWEST_GLASS) {
      blocks.add(block);
      widest = Math.max(widest, block.width());
    }
  }
}
