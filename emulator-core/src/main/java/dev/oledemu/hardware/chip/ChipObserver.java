package dev.oledemu.hardware.chip;

import dev.oledemu.hardware.spec.Instruction;

/**
 * Watches a chip, and never steers it. It hears data in runs, so it costs little for each byte.
 * What it is passed is valid only during the call.
 */
public interface ChipObserver {
  /** A command byte has reached the chip, which has not yet acted on it. */
  default void commandByteArrived(int value) {}

  default void commandExecuted(Instruction instruction) {}

  /** A whole command was ignored because of the command lock. */
  default void commandRefused(Instruction instruction) {}

  default void unknownOpcode(int opcode) {}

  /** The chip has taken these data words. */
  default void dataWritten(DataRun run) {}

  /** RES# has fallen, and the registers are about to be reset. */
  default void resetting() {}
}
