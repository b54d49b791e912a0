package dev.oledemu.hardware.spec;

import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The bytes of one command, and the row of the chip's table that they belong to. */
public interface CommandBytes {
  /** Its row of the table, or null if the chip does not know the opcode. */
  @Nullable Command command();

  /** The opcode, and the parameters that came. */
  List<Integer> bytes();

  default int opcode() {
    return bytes().get(0);
  }

  default int lastByte() {
    return bytes().get(bytes().size() - 1);
  }

  /** How many parameters are still to come. */
  default int missing() {
    Command command = command();
    return command == null ? 0 : command.length() - bytes().size();
  }

  /** Whether the chip knows it, and has all its parameters. */
  default boolean isComplete() {
    return command() != null && missing() == 0;
  }

  default boolean sets(Register register) {
    return isComplete() && row().sets(register);
  }

  default Purpose purpose() {
    return command() == null ? Purpose.OTHER : Purpose.of(row());
  }

  /** Its row of the table, for a command that is known to have one. */
  default Command row() {
    return Objects.requireNonNull(command());
  }

  /**
   * Whether it is complete, and the fixed bits of each parameter are as the datasheet draws them.
   */
  default boolean isAsDrawn() {
    return isComplete()
        && IntStream.range(1, bytes().size())
            .allMatch(
                position -> row().parameters().get(position - 1).matches(bytes().get(position)));
  }

  /** Whether a parameter is too large for its field. */
  default boolean overflows() {
    return IntStream.range(1, command() == null ? 0 : bytes().size())
        .anyMatch(position -> row().overflows(position, bytes().get(position)));
  }

  /** Loads the registers that it sets. An unknown or incomplete command loads none. */
  default void loadInto(Registers registers) {
    if (isComplete()) {
      row().load(bytes().stream().mapToInt(Integer::intValue).toArray(), registers);
    }
  }

  /** The value that it gives to a register that it sets. For several values, the first. */
  default int valueOf(Register register) {
    for (Field field : row().fields()) {
      if (field.register() == register) {
        return field.extract(bytes().get(field.position()));
      }
    }
    return row().constants().stream()
        .filter(each -> each.register() == register)
        .findFirst()
        .orElseThrow()
        .value();
  }

  /** Its bytes with other values in some registers' fields. Stray bits beside those fields go. */
  default List<Integer> bytesWith(Map<Register, Integer> values) {
    List<Integer> changed = new ArrayList<>(bytes());
    for (Field field : row().fields()) {
      Integer value = values.get(field.register());
      int position = field.position();
      if (value != null) {
        int own = changed.get(position);
        int drawn =
            position == 0
                ? own
                : (own & row().fieldBits(position)) | row().parameters().get(position - 1).ones();
        changed.set(position, (drawn & ~field.mask()) | field.deposit(value));
      }
    }
    return changed;
  }

  /** Such as "A8h (Set Multiplex Ratio)". */
  default String title() {
    return Text.hex(opcode()) + "h" + (command() == null ? "" : " (" + row().name() + ")");
  }

  /** Such as "A8 3F". */
  default String hex() {
    return Text.hex(bytes());
  }
}
