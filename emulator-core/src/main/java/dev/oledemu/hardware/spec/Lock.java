package dev.oledemu.hardware.spec;

import org.jspecify.annotations.Nullable;

/** The lock that keeps a chip from acting on a command. */
public enum Lock {
  /** It works whatever is locked. */
  NONE,
  /** The command lock, which is off after a reset. */
  COMMAND,
  /** That, and a second lock on a part of the set-up, which is on after a reset. */
  SET_UP;

  /** The register whose value bars the command now, if any does. */
  public @Nullable Register barring(Registers registers) {
    if (this != NONE && registers.isSet(Register.COMMAND_LOCK)) {
      return Register.COMMAND_LOCK;
    }
    return this == SET_UP && !registers.isSet(Register.SET_UP_UNLOCKED)
        ? Register.SET_UP_UNLOCKED
        : null;
  }
}
