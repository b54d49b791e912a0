package dev.oledemu.chip;

/** Watches a chip, and never steers it. An {@link Instruction} is valid only during the call. */
public interface ChipObserver {
  /** A word has reached the chip, which has not yet acted on it. */
  default void wordArrived(boolean data, int word) {}

  default void commandExecuted(Instruction instruction) {}

  /** A whole command was ignored because of the command lock. */
  default void commandRefused(Instruction instruction) {}

  default void unknownOpcode(int opcode) {}

  /** Data has filled the cell at this position of the address pointer. */
  default void cellStored(int page, int column) {}

  /** RES# has fallen, and the registers are about to be reset. */
  default void resetting() {}
}
