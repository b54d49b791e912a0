package dev.oledemu.hardware.spec;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A row of a command table. It takes effect when its last parameter lands (assumed).
 *
 * @param opcode the first byte, with any field in it zero
 * @param name the datasheet's name
 * @param parameters the bytes that follow
 * @param fields the bits that load registers
 * @param constants the registers that it sets to a fixed value
 * @param limits the valid ranges
 * @param tolerated parameters with bits outside their pattern, which working drivers send
 * @param action what it does once the registers are loaded
 * @param lock what can keep the chip from acting on it
 * @param remark what is known beyond the datasheet, and how; may be empty
 */
public record Command(
    int opcode,
    String name,
    List<BitPattern> parameters,
    List<Field> fields,
    List<Constant> constants,
    List<Limit> limits,
    List<Integer> tolerated,
    Action action,
    Lock lock,
    String remark) {

  /** A value that the opcode itself implies. */
  public record Constant(Register register, int value) {}

  static Builder command(int opcode, String name) {
    return new Builder(opcode, name);
  }

  /** The bytes in the whole command. */
  public int length() {
    return 1 + parameters.size();
  }

  /** The bits of the opcode that are a field. */
  public int opcodeMask() {
    return fields.isEmpty() || fields.get(0).position() != 0 ? 0 : fields.get(0).mask();
  }

  /**
   * Whether its opcode holds a value of four bits or more, such as a column, so that many pixels
   * read as it.
   */
  public boolean hasWideOpcode() {
    return Integer.bitCount(opcodeMask()) >= 4 || carries(Register.COLUMN_HIGH);
  }

  /** Whether it takes a width for each of many grey levels. */
  public boolean isTable() {
    return carries(Register.GREY_TABLE)
        || carries(Register.GREY_WIDTHS)
        || carries(Register.NEXT_GREY_WIDTHS);
  }

  /** The bits of one of its bytes that load registers. */
  public int fieldBits(int position) {
    return fields.stream()
        .filter(field -> field.position() == position)
        .mapToInt(Field::mask)
        .reduce(0, (one, other) -> one | other);
  }

  /** Whether one of its fields loads the register. */
  public boolean carries(Register register) {
    for (int i = 0; i < fields.size(); i++) {
      if (fields.get(i).register() == register) {
        return true;
      }
    }
    return false;
  }

  /** Whether it loads the register, from a field or with a fixed value. */
  public boolean sets(Register register) {
    for (int i = 0; i < constants.size(); i++) {
      if (constants.get(i).register() == register) {
        return true;
      }
    }
    return carries(register);
  }

  /** The first of its limits that these registers break, or null. */
  public @Nullable Limit brokenLimit(Registers registers) {
    for (int i = 0; i < limits.size(); i++) {
      if (!limits.get(i).holds().test(registers)) {
        return limits.get(i);
      }
    }
    return null;
  }

  /**
   * Whether a parameter is too large for its field, so that the chip takes another number than was
   * sent. FF is how drivers say "to the end", and drawing colours are widely sent unmasked.
   */
  public boolean overflows(int position, int value) {
    return (value & parameters.get(position - 1).free() & ~1) != 0
        && value != 0xFF
        && !tolerated.contains(value)
        && !carries(Register.LINE_COLOUR);
  }

  /** Loads the registers from the command's bytes. Indexed loops spare an iterator a command. */
  public void load(int[] bytes, Registers registers) {
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      registers.set(field.register(), field.index(), field.extract(bytes[field.position()]));
    }
    for (int i = 0; i < constants.size(); i++) {
      registers.set(constants.get(i).register(), constants.get(i).value());
    }
  }

  /** The inverse of {@link #load}: the bytes that would load these values. */
  public int[] encode(Registers registers) {
    int[] bytes = new int[length()];
    bytes[0] = opcode;
    for (int i = 0; i < parameters.size(); i++) {
      bytes[i + 1] = parameters.get(i).ones();
    }
    for (Field field : fields) {
      bytes[field.position()] |= field.deposit(registers.get(field.register(), field.index()));
    }
    return bytes;
  }

  /** Writes a row in the order of a datasheet's columns. */
  static final class Builder {
    private final int opcode;
    private String name;
    private int freeOpcodeBits;
    private final List<BitPattern> parameters = new ArrayList<>();
    private final List<Field> fields = new ArrayList<>();
    private final List<Constant> constants = new ArrayList<>();
    private final List<Limit> limits = new ArrayList<>();
    private final List<Integer> tolerated = new ArrayList<>();
    private final Map<Register, Integer> nextIndex = new EnumMap<>(Register.class);
    private Action action = Action.NONE;
    private Lock lock = Lock.COMMAND;
    private String remark = "";

    private Builder(int opcode, String name) {
      this.opcode = opcode;
      this.name = name;
    }

    /** These bits of the opcode are a value. It comes before any parameter. */
    Builder opcodeBits(int mask, Register register) {
      return field(0, mask, register);
    }

    /**
     * A parameter, whose letters a, b, c and so on load the registers in that order. A register
     * with several values takes the next one each time that it is named.
     */
    Builder takes(String pattern, Register... registers) {
      BitPattern bits = new BitPattern(pattern);
      parameters.add(bits);
      for (int i = 0; i < registers.length; i++) {
        field(parameters.size(), bits.field((char) ('a' + i)), registers[i]);
      }
      return this;
    }

    /** Several parameters of one form. */
    Builder takes(int count, String pattern, Register... registers) {
      for (int i = 0; i < count; i++) {
        takes(pattern, registers);
      }
      return this;
    }

    /** Skips the first values of a register. */
    Builder from(Register register, int index) {
      nextIndex.put(register, index);
      return this;
    }

    Builder sets(Register register, int value) {
      constants.add(new Constant(register, value));
      return this;
    }

    Builder valid(Limit... added) {
      limits.addAll(List.of(added));
      return this;
    }

    /** A parameter that is common although the chip ignores some of its bits (drivers). */
    Builder tolerates(int parameter) {
      tolerated.add(parameter);
      return this;
    }

    Builder barredBy(Lock lock) {
      this.lock = lock;
      return this;
    }

    Builder then(Action action) {
      this.action = action;
      return this;
    }

    Builder remark(String remark) {
      this.remark = this.remark.isEmpty() ? remark : this.remark + " " + remark;
      return this;
    }

    /** In place of a shared row's remark, which is known of other chips. */
    Builder onlyRemark(String remark) {
      this.remark = remark;
      return this;
    }

    /** This datasheet's name for a shared row. */
    Builder named(String name) {
      this.name = name;
      return this;
    }

    /** The chip does not look at these bits of the opcode. */
    Builder freeOpcodeBits(int mask) {
      freeOpcodeBits = mask;
      return this;
    }

    int freeOpcodeBits() {
      return freeOpcodeBits;
    }

    /** Adds a run of parameters that several commands have. */
    Builder and(UnaryOperator<Builder> parameters) {
      return parameters.apply(this);
    }

    Command build() {
      return new Command(
          opcode,
          name,
          List.copyOf(parameters),
          List.copyOf(fields),
          List.copyOf(constants),
          List.copyOf(limits),
          List.copyOf(tolerated),
          action,
          lock,
          remark);
    }

    private Builder field(int position, int mask, Register register) {
      int index = nextIndex.getOrDefault(register, 0);
      nextIndex.put(register, index + 1);
      fields.add(new Field(position, mask, register, index));
      return this;
    }
  }
}
