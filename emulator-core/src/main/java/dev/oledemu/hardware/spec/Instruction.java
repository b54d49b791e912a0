package dev.oledemu.hardware.spec;

import dev.oledemu.hardware.state.State;
import java.util.Arrays;
import java.util.Objects;

/** The chip's command decoder. It holds a command, and those of its bytes that have arrived. */
public final class Instruction {
  /** Snapshots hold room for this many bytes, or for a longer command that the chip has. */
  private static final int LEAST_ROOM = 33;

  private final ChipSpec spec;
  private final int[] bytes;
  private int received;
  private int missing;

  public Instruction(ChipSpec spec) {
    this.spec = spec;
    bytes = new int[Math.max(LEAST_ROOM, spec.longestCommand())];
  }

  public Command command() {
    return Objects.requireNonNull(
        received > 1 ? spec.command(bytes[0], bytes[1]) : spec.command(bytes[0]));
  }

  /** The parameters still to come. They survive an I2C STOP and CS# going high (drivers). */
  public int missing() {
    return missing;
  }

  public int byteAt(int position) {
    return bytes[position];
  }

  public int[] bytes() {
    return Arrays.copyOf(bytes, received);
  }

  /** Takes a byte, or returns false for an unknown opcode, which is a one-byte no-op (drivers). */
  public boolean accept(int value) {
    if (missing == 0) {
      Command command = spec.command(value);
      if (command == null) {
        return false;
      }
      received = 0;
      missing = command.length();
    }
    bytes[received++] = value;
    missing--;
    return true;
  }

  public void loadInto(Registers registers) {
    command().load(bytes, registers);
  }

  public void clear() {
    missing = 0;
  }

  public void persist(State state) {
    state.fill(bytes);
    received = state.of(received);
    missing = state.of(missing);
  }
}
