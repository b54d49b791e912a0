package dev.oledemu.diagnosis.intent;

import static dev.oledemu.hardware.spec.Register.DISPLAY_ON;
import static dev.oledemu.hardware.spec.Register.PAGE;

import dev.oledemu.diagnosis.observe.Area;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.hardware.spec.Action;
import dev.oledemu.hardware.spec.ParsedCommand;
import dev.oledemu.hardware.spec.Purpose;
import dev.oledemu.hardware.spec.Registers;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the commands and the data in bytes that were all sent as one of the two. Commands are what
 * parses, and the data after some addressing is as long as the shape that it addresses.
 *
 * @param panel gives the chip, and the size of a page and of a frame
 * @param cellWords how many of the bytes make a cell
 * @param bytes the first of the bytes, or all
 * @param total how many there are
 */
public record Segmenter(PanelState panel, int cellWords, List<Integer> bytes, int total) {
  /** A page, and the two halves of a column. */
  private static final int WHOLE_CURSOR = 3;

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

  /** The part that starts at {@code from}. */
  public Part partAt(int from) {
    Registers registers = panel.spec().resetValues();
    BitSet seen = new BitSet();
    Set<Action> addressing = EnumSet.noneOf(Action.class);
    Part best = new Part(from, 0, 0, total - from, false);
    int next = from;
    for (ParsedCommand parsed : commandsFrom(from)) {
      if (!loadsValidly(parsed, registers) || isRepeat(parsed, addressing, seen)) {
        break;
      }
      next = from + parsed.end();
      Part unaddressed = new Part(from, next - from, 0, total - next, false);
      if (parsed.purpose().isAddressing()) {
        addressing.add(parsed.row().action());
        Part part = linedUp(from, next, sizes(addressing, registers));
        if (part != null && isWhole(addressing) && endsTheBytes(part)) {
          return part;
        }
        best = part != null ? part : isWhole(addressing) && !best.addressed() ? unaddressed : best;
      } else {
        seen.set(parsed.row().opcode());
        addressing.clear();
        best = parsed.bytes().equals(panel.spec().encode(DISPLAY_ON, 1)) ? unaddressed : best;
      }
    }
    return next == total ? new Part(from, total - from, 0, 0, false) : best;
  }

  /** Many drivers clear the screen first, and only then switch it on. */
  private boolean endsTheBytes(Part part) {
    List<Integer> switchOn = panel.spec().encode(DISPLAY_ON, 1);
    return part.end() == total
        || (part.end() + switchOn.size() == total
            && bytes.subList(Math.min(part.end(), bytes.size()), bytes.size()).equals(switchOn));
  }

  private Iterable<ParsedCommand> commandsFrom(int from) {
    return panel.spec().parse(bytes.subList(Math.min(from, bytes.size()), bytes.size()));
  }

  /** Pixels repeat themselves. Of commands, only those of a set-up do. */
  private static boolean isRepeat(ParsedCommand parsed, Set<Action> addressing, BitSet seen) {
    return addressing.contains(parsed.row().action())
        || (seen.get(parsed.row().opcode()) && parsed.purpose() != Purpose.SET_UP);
  }

  private static boolean loadsValidly(ParsedCommand parsed, Registers registers) {
    parsed.loadInto(registers);
    return parsed.isComplete()
        && parsed.row().limits().stream()
            .allMatch(limit -> limit.tolerated() || limit.holds().test(registers));
  }

  private static boolean isWhole(Set<Action> addressing) {
    return addressing.size() >= WHOLE_CURSOR
        || (addressing.contains(Action.MOVE_TO_COLUMN_START)
            && addressing.contains(Action.MOVE_TO_PAGE_START));
  }

  /** The lengths that the data after this addressing is likely to have. */
  private int[] sizes(Set<Action> addressing, Registers registers) {
    if (addressing.contains(Action.MOVE_TO_COLUMN_START)
        || addressing.contains(Action.MOVE_TO_PAGE_START)) {
      return new int[] {Area.windowIn(registers).cells() * cellWords, panel.cells() * cellWords};
    }
    return addressing.contains(Action.MOVE_TO_PAGE)
        ? new int[] {panel.width(), panel.geometry().columns(), panel.cells()}
        : new int[0];
  }

  /** A part whose data ends where the bytes do, or where more commands begin. */
  private @Nullable Part linedUp(int from, int dataFrom, int[] sizes) {
    Part found = null;
    int controls = dataFrom < bytes.size() && bytes.get(dataFrom) == I2c.DATA ? 1 : 0;
    for (int size : sizes) {
      for (int control = 0; control <= controls && size > 0; control++) {
        Part part = new Part(from, dataFrom - from, control, size, true);
        if (part.end() == total) {
          return part;
        }
        found = found == null && opensCommands(part.end()) ? part : found;
      }
    }
    return found;
  }

  /**
   * Whether commands begin here. Blank pixels read as column commands, so a page or a window must
   * follow those.
   */
  private boolean opensCommands(int from) {
    Set<Action> actions = EnumSet.noneOf(Action.class);
    int count = 0;
    for (ParsedCommand parsed : commandsFrom(from)) {
      if (count++ > WHOLE_CURSOR
          || parsed.command() == null
          || (parsed.purpose().isAddressing() && !actions.add(parsed.row().action()))) {
        return false;
      }
      if (parsed.sets(PAGE) || parsed.purpose() == Purpose.WINDOW || parsed.sets(DISPLAY_ON)) {
        return true;
      }
    }
    return false;
  }
}
