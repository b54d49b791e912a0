package dev.oledemu.diagnosis.observe;

import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.CommandBytes;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A command as the chip took it.
 *
 * @param command its row of the table, or null for an unknown opcode
 * @param bytes the opcode and the parameters that came
 * @param site where it starts
 */
public record Sent(@Nullable Command command, List<Integer> bytes, Site site)
    implements CommandBytes {
  /** The bytes of some commands, one after the other. */
  public static List<Integer> bytesOf(List<Sent> commands) {
    return commands.stream().flatMap(sent -> sent.bytes().stream()).toList();
  }

  /** The number of its opcode among all words. */
  public long word() {
    return site.span().first();
  }

  /** The number of the word after it. */
  public long endWord() {
    return site.span().end();
  }

  /** The change that puts other bytes in its place. */
  public Change replacedBy(List<Integer> others) {
    return new Change(word(), new Operation.Replace(bytes, others));
  }

  /** The change that gives one of its registers another value. */
  public Change with(Register register, int value) {
    return replacedBy(bytesWith(Map.of(register, value)));
  }
}
