package dev.oledemu.diagnosis.intent;

import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Field;
import dev.oledemu.hardware.spec.Limit;
import dev.oledemu.hardware.spec.ParsedCommand;
import dev.oledemu.hardware.spec.Purpose;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import java.util.ArrayList;
import java.util.List;

/**
 * Measures how odd some bytes are as commands for one panel. Each thing that a driver is unlikely
 * to mean adds to it, so of two ways to read the same traffic, the less odd is the likelier.
 */
public record Oddity(PanelState panel) {
  /** The oddity of something that no driver means. */
  public static final int WRONG = 3;

  /** That of a parameter which is too large for its field. */
  private static final int DOUBTFUL = 2;

  /** That of something which some working drivers do. */
  private static final int UNUSUAL = 1;

  /** A set-up that gives these other values than the usual ones is unusual. */
  private static final List<Register> SELDOM_CHOSEN =
      List.of(
          Register.MULTIPLEX,
          Register.DISPLAY_OFFSET,
          Register.START_LINE,
          Register.COM_ALTERNATE,
          Register.COM_SWAP,
          Register.SEG_SWAP,
          Register.CHARGE_PUMP,
          Register.COLOUR_FORMAT,
          Register.COLOUR_REMAP,
          Register.DUAL_COM,
          Register.ENTIRE_ON,
          Register.DISPLAY_MODE,
          Register.ZOOM,
          Register.FADE_MODE,
          Register.COMMAND_LOCK,
          Register.FIXED_ROWS);

  public int of(List<Integer> bytes) {
    Registers registers = panel.usual().copy();
    int oddity = 0;
    // Cursor commands come in twos and threes, and no kind comes twice.
    List<Command> cursor = new ArrayList<>();
    for (ParsedCommand parsed : panel.spec().parse(bytes)) {
      if (parsed.purpose() == Purpose.CURSOR) {
        oddity += cursor.contains(parsed.row()) ? UNUSUAL : 0;
        cursor.add(parsed.row());
      } else {
        oddity += cursor.size() == 1 ? UNUSUAL : 0;
        cursor.clear();
      }
      oddity +=
          parsed.isComplete()
              ? ofComplete(parsed, registers)
              : isOfARelatedChip(parsed) ? UNUSUAL : WRONG;
    }
    return oddity
        + (cursor.size() == 1 && cursor.get(0).carries(Register.COLUMN_LOW) ? UNUSUAL : 0);
  }

  private boolean isOfARelatedChip(ParsedCommand parsed) {
    return parsed.command() == null
        && panel.spec().ownersOf(parsed.opcode()).stream().anyMatch(panel.spec()::isRelatedTo);
  }

  private int ofComplete(ParsedCommand parsed, Registers registers) {
    Command command = parsed.row();
    parsed.loadInto(registers);
    int oddity = parsed.isAsDrawn() ? 0 : UNUSUAL;
    for (Limit limit : command.limits()) {
      oddity =
          Math.max(oddity, limit.holds().test(registers) ? 0 : limit.tolerated() ? UNUSUAL : WRONG);
    }
    for (int position = 1; position < command.length(); position++) {
      oddity =
          Math.max(
              oddity, command.overflows(position, parsed.bytes().get(position)) ? DOUBTFUL : 0);
    }
    for (Field field : command.fields()) {
      if (SELDOM_CHOSEN.contains(field.register())
          && registers.get(field.register()) != panel.usual().get(field.register())) {
        return oddity + UNUSUAL;
      }
    }
    return oddity;
  }
}
