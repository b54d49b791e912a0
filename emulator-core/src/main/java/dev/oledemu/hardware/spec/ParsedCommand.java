package dev.oledemu.hardware.spec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One command that {@link ChipSpec#parse} has found in some bytes.
 *
 * @param offset where it starts in them
 * @param command its row of the table, or null for an unknown opcode
 * @param bytes its own bytes; the last command may lack some
 */
public record ParsedCommand(int offset, @Nullable Command command, List<Integer> bytes)
    implements CommandBytes {
  /** Where the next command starts. */
  public int end() {
    return offset + bytes.size();
  }
}
