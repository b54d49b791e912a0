package dev.oledemu.diagnosis.intent;

import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;
import static dev.oledemu.hardware.spec.Register.COLOUR_FORMAT;
import static dev.oledemu.hardware.spec.Register.COLOUR_REMAP;
import static dev.oledemu.hardware.spec.Register.COLUMN_LOW;
import static dev.oledemu.hardware.spec.Register.COMMAND_LOCK;
import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.COM_SWAP;
import static dev.oledemu.hardware.spec.Register.DISPLAY_MODE;
import static dev.oledemu.hardware.spec.Register.DISPLAY_OFFSET;
import static dev.oledemu.hardware.spec.Register.DISPLAY_ON;
import static dev.oledemu.hardware.spec.Register.ENTIRE_ON;
import static dev.oledemu.hardware.spec.Register.FADE_MODE;
import static dev.oledemu.hardware.spec.Register.FIXED_ROWS;
import static dev.oledemu.hardware.spec.Register.LINE_COLOUR;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.SEG_SWAP;
import static dev.oledemu.hardware.spec.Register.START_LINE;
import static dev.oledemu.hardware.spec.Register.ZOOM;

import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Field;
import dev.oledemu.hardware.spec.Limit;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.model.Chip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Judges how well some bytes read as commands. Each thing that a driver is unlikely to mean adds to
 * their <em>oddity</em>, so of two ways to read the same traffic, the less odd is the likelier.
 */
public final class Reading {
  /** The oddity of something that no driver means. Something that is merely unusual counts 1. */
  public static final int WRONG = 3;

  /** A set-up that gives these other values than the usual ones is unusual. */
  private static final List<Register> SELDOM_CHOSEN =
      List.of(
          MULTIPLEX,
          DISPLAY_OFFSET,
          START_LINE,
          COM_ALTERNATE,
          COM_SWAP,
          SEG_SWAP,
          CHARGE_PUMP,
          COLOUR_FORMAT,
          COLOUR_REMAP,
          ENTIRE_ON,
          DISPLAY_MODE,
          ZOOM,
          FADE_MODE,
          COMMAND_LOCK,
          FIXED_ROWS);

  private static final int FEWEST_SET_UP_COMMANDS = 3;

  private final ChipSpec spec;
  private final Registers usual;
  private final Map<Integer, List<ChipSpec>> knownOwners = new HashMap<>();

  public Reading(ChipSpec spec, Registers usual) {
    this.spec = spec;
    this.usual = usual;
  }

  public ChipSpec spec() {
    return spec;
  }

  /** The chips on which an opcode is a command: those most like this one, or else any. */
  public List<ChipSpec> ownersOf(int opcode) {
    return knownOwners.computeIfAbsent(opcode, this::findOwners);
  }

  private List<ChipSpec> findOwners(int opcode) {
    List<ChipSpec> owners =
        Arrays.stream(Chip.values())
            .map(ChipSpec::of)
            .filter(each -> each.command(opcode) != null)
            .toList();
    List<ChipSpec> alike = owners.stream().filter(this::isAlike).toList();
    return alike.isEmpty() ? owners : alike;
  }

  public boolean isAlike(ChipSpec other) {
    return other.geometry().colour() == spec.geometry().colour();
  }

  public int oddity(List<Integer> bytes) {
    Registers registers = usual.copy();
    int oddity = 0;
    List<Command> cursor = new ArrayList<>();
    int next = 0;
    while (next < bytes.size()) {
      Command command = spec.command(bytes.get(next));
      int end = next + (command == null ? 1 : command.length());
      if (command != null && Purpose.movesCursor(command)) {
        oddity += cursor.contains(command) ? 1 : 0;
        cursor.add(command);
      } else {
        oddity += cursor.size() == 1 ? 1 : 0;
        cursor.clear();
      }
      if (command == null || end > bytes.size()) {
        oddity +=
            command == null && ownersOf(bytes.get(next)).stream().anyMatch(this::isAlike)
                ? 1
                : WRONG;
      } else {
        oddity += oddity(command, bytes.subList(next, end), registers);
      }
      next = end;
    }
    return oddity + (cursor.size() == 1 && cursor.get(0).carries(COLUMN_LOW) ? 1 : 0);
  }

  private int oddity(Command command, List<Integer> bytes, Registers registers) {
    int[] array = bytes.stream().mapToInt(Integer::intValue).toArray();
    command.load(array, registers);
    int oddity = 0;
    for (Limit limit : command.limits()) {
      oddity = Math.max(oddity, limit.holds().test(registers) ? 0 : limit.tolerated() ? 1 : WRONG);
    }
    for (int position = 1; position < array.length; position++) {
      boolean drawn = command.parameters().get(position - 1).matches(array[position]);
      oddity = Math.max(oddity, overflows(command, position, array[position]) ? 2 : drawn ? 0 : 1);
    }
    for (Field field : command.fields()) {
      if (SELDOM_CHOSEN.contains(field.register())
          && registers.get(field.register()) != usual.get(field.register())) {
        return oddity + 1;
      }
    }
    return oddity;
  }

  /**
   * Whether a parameter is too large for its field, so that the chip takes another number than was
   * sent. FF is how drivers say "to the end", and drawing colours are widely sent unmasked.
   */
  public static boolean overflows(Command command, int position, int value) {
    int free = command.parameters().get(position - 1).free();
    return (value & free & ~1) != 0
        && value != 0xFF
        && !command.tolerated().contains(value)
        && !command.carries(LINE_COLOUR);
  }

  /** Whether these bytes begin as a set-up does, with several different commands of one. */
  public static boolean opensWithSetUp(ChipSpec spec, byte[] bytes, int from, int to) {
    Set<Command> setUp = new HashSet<>();
    boolean switches = false;
    int unknown = 0;
    int next = from;
    for (int count = 0; next < to && count < 24 && unknown <= setUp.size() / 3; count++) {
      Command command = spec.command(bytes[next] & 0xFF);
      if (command == null) {
        unknown++;
      } else if (Purpose.of(command) == Purpose.SET_UP) {
        setUp.add(command);
        switches |= command.sets(DISPLAY_ON);
      }
      next += command == null ? 1 : command.length();
    }
    return setUp.size() >= FEWEST_SET_UP_COMMANDS + (switches ? 0 : 2);
  }
}
