package dev.oledemu.diagnosis.intent;

import static dev.oledemu.hardware.spec.Register.COLUMN_END;
import static dev.oledemu.hardware.spec.Register.COLUMN_START;
import static dev.oledemu.hardware.spec.Register.DISPLAY_ON;
import static dev.oledemu.hardware.spec.Register.PAGE;
import static dev.oledemu.hardware.spec.Register.PAGE_END;
import static dev.oledemu.hardware.spec.Register.PAGE_START;

import dev.oledemu.hardware.catalog.UsualSetup;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.hardware.spec.Action;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Limit;
import dev.oledemu.hardware.spec.Registers;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the commands and the data in bytes that were all sent as one of the two. Commands are what
 * parses, and the data after some addressing is as long as the shape that it addresses.
 */
public final class Segmenter {
  private final ChipSpec spec;
  private final int glassWidth;
  private final int glassCells;
  private final int cellWords;

  /**
   * Some commands, and the data after them.
   *
   * @param from where the commands start
   * @param commands their bytes, which may be none
   * @param control 1 if an I2C control byte for data stands after them, or else 0
   * @param data the bytes after that
   * @param addressed whether the commands end with the addressing for exactly that data
   */
  public record Part(int from, int commands, int control, int data, boolean addressed) {
    public int dataFrom() {
      return from + commands + control;
    }

    public int end() {
      return dataFrom() + data;
    }
  }

  public Segmenter(ChipSpec spec, int glassWidth, int glassCells, int cellWords) {
    this.spec = spec;
    this.glassWidth = glassWidth;
    this.glassCells = glassCells;
    this.cellWords = cellWords;
  }

  /**
   * The part that starts at {@code from}.
   *
   * @param known how many of the bytes are in the array
   * @param total how many there are
   */
  public Part partAt(byte[] bytes, int from, int known, int total) {
    Registers registers = spec.resetValues();
    BitSet seen = new BitSet();
    Set<Action> addressing = EnumSet.noneOf(Action.class);
    Part best = new Part(from, 0, 0, total - from, false);
    int next = from;
    while (next < known) {
      Command command = spec.command(bytes[next] & 0xFF);
      if (command == null
          || !loads(command, bytes, next, known, registers)
          || isRepeat(command, addressing, seen)) {
        break;
      }
      next += command.length();
      Part unaddressed = new Part(from, next - from, 0, total - next, false);
      if (Purpose.of(command).isAddressing()) {
        addressing.add(command.action());
        Part part = linedUp(bytes, from, next, known, total, sizes(addressing, registers));
        if (part != null && isWhole(addressing) && part.end() == total) {
          return part;
        }
        best = part != null ? part : isWhole(addressing) && !best.addressed() ? unaddressed : best;
      } else {
        seen.set(command.opcode());
        addressing.clear();
        best = command.opcode() == UsualSetup.DISPLAY_ON_COMMAND ? unaddressed : best;
      }
    }
    return next == total ? new Part(from, total - from, 0, 0, false) : best;
  }

  /** Pixels repeat themselves. Of commands, only those of a set-up do. */
  private static boolean isRepeat(Command command, Set<Action> addressing, BitSet seen) {
    return addressing.contains(command.action())
        || (seen.get(command.opcode()) && Purpose.of(command) != Purpose.SET_UP);
  }

  private static boolean loads(
      Command command, byte[] bytes, int at, int known, Registers registers) {
    if (at + command.length() > known) {
      return false;
    }
    int[] values = new int[command.length()];
    for (int i = 0; i < values.length; i++) {
      values[i] = bytes[at + i] & 0xFF;
    }
    command.load(values, registers);
    for (Limit limit : command.limits()) {
      if (!limit.tolerated() && !limit.holds().test(registers)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isWhole(Set<Action> addressing) {
    return addressing.size() >= 3
        || (addressing.contains(Action.MOVE_TO_COLUMN_START)
            && addressing.contains(Action.MOVE_TO_PAGE_START));
  }

  /** The lengths that the data after this addressing is likely to have. */
  private int[] sizes(Set<Action> addressing, Registers registers) {
    if (addressing.contains(Action.MOVE_TO_COLUMN_START)
        || addressing.contains(Action.MOVE_TO_PAGE_START)) {
      Area window =
          new Area(
              registers.get(COLUMN_START),
              registers.get(COLUMN_END),
              registers.get(PAGE_START),
              registers.get(PAGE_END));
      return new int[] {window.cells() * cellWords, glassCells * cellWords};
    }
    return addressing.contains(Action.MOVE_TO_PAGE)
        ? new int[] {glassWidth, spec.geometry().columns(), glassCells}
        : new int[0];
  }

  /** A part whose data ends where the bytes do, or where more commands begin. */
  private @Nullable Part linedUp(
      byte[] bytes, int from, int dataFrom, int known, int total, int[] sizes) {
    Part found = null;
    int controls = dataFrom < known && bytes[dataFrom] == I2c.DATA ? 1 : 0;
    for (int size : sizes) {
      for (int control = 0; control <= controls && size > 0; control++) {
        Part part = new Part(from, dataFrom - from, control, size, true);
        if (part.end() == total) {
          return part;
        }
        found =
            found == null && part.end() < known && opensCommands(bytes, part, known) ? part : found;
      }
    }
    return found;
  }

  /** Blank pixels read as column commands, so those count only with other addressing after them. */
  private boolean opensCommands(byte[] bytes, Part part, int known) {
    Set<Action> actions = EnumSet.noneOf(Action.class);
    int next = part.end();
    for (int count = 0; count < 4 && next < known; count++) {
      Command command = spec.command(bytes[next] & 0xFF);
      if (command == null
          || (Purpose.of(command).isAddressing() && !actions.add(command.action()))) {
        return false;
      }
      if (command.carries(PAGE)
          || Purpose.of(command) == Purpose.WINDOW
          || command.sets(DISPLAY_ON)) {
        return true;
      }
      next += command.length();
    }
    return false;
  }
}
