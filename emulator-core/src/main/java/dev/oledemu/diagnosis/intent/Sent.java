package dev.oledemu.diagnosis.intent;

import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Field;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A command as the chip took it.
 *
 * @param command its row of the table, or null for an unknown opcode
 * @param bytes the opcode and the parameters that came
 * @param site where it starts
 */
public record Sent(@Nullable Command command, List<Integer> bytes, Site site) {
  /** The number of its opcode among all words. */
  public long word() {
    return site.span().first();
  }

  public long endWord() {
    return word() + bytes.size();
  }

  public boolean isComplete() {
    return command != null && bytes.size() == command.length();
  }

  public boolean sets(Register register) {
    return command != null && isComplete() && command.sets(register);
  }

  public Purpose purpose() {
    return command == null ? Purpose.OTHER : Purpose.of(command);
  }

  /** The value that it gives to a register that it sets. */
  public int valueOf(Register register) {
    for (Field field : Objects.requireNonNull(command).fields()) {
      if (field.register() == register) {
        return field.extract(bytes.get(field.position()));
      }
    }
    return command.constants().stream()
        .filter(each -> each.register() == register)
        .findFirst()
        .orElseThrow()
        .value();
  }

  /** Its bytes with another value in a register's field. Stray bits beside the field go. */
  public List<Integer> bytesWith(Map<Register, Integer> values) {
    List<Integer> changed = new ArrayList<>(bytes);
    for (Field field : Objects.requireNonNull(command).fields()) {
      Integer value = values.get(field.register());
      int position = field.position();
      if (value != null) {
        int own = changed.get(position);
        int drawn =
            position == 0
                ? own
                : (own & command.fieldBits(position))
                    | command.parameters().get(position - 1).ones();
        changed.set(position, (drawn & ~field.mask()) | field.deposit(value));
      }
    }
    return changed;
  }

  /** The change that puts other bytes in its place. */
  public Change replacedBy(List<Integer> others) {
    return new Change(word(), new Operation.Replace(bytes, others));
  }

  public Change with(Register register, int value) {
    return replacedBy(bytesWith(Map.of(register, value)));
  }

  /** Such as "A8h (Set Multiplex Ratio)". */
  public String title() {
    return Text.hex(bytes.get(0)) + "h" + (command == null ? "" : " (" + command.name() + ")");
  }

  /** Such as "A8 3F". */
  public String hex() {
    return Text.hex(bytes);
  }
}
