package dev.oledemu.hardware.chip;

import dev.oledemu.hardware.spec.Instruction;

/**
 * Watches a chip, and never steers it. It hears data in runs, so it costs little for each byte.
 * What it is passed is valid only during the call.
 */
public interface ChipObserver {
  /** An opcode or a parameter has reached the chip, which has not yet acted on it. */
  default void commandByteArrived(int value) {}

  default void commandExecuted(Instruction instruction) {}

  /** A whole command was ignored because of a lock. */
  default void commandRefused(Instruction instruction) {}

  /** The next opcode comes while a command still lacks parameters, which drops that command. */
  default void commandDropped(Instruction instruction, int next) {}

  /** A data word is dropped, as it is no parameter and RAM has not been opened for it. */
  default void dataDropped(int word) {}

  default void unknownOpcode(int opcode) {}

  /** The chip has taken these data words. */
  default void dataWritten(DataRun run) {}

  /** RES# has fallen, and the registers are about to be reset. */
  default void resetting() {}
}
