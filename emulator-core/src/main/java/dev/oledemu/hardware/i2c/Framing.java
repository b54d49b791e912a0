package dev.oledemu.hardware.i2c;

import dev.oledemu.hardware.state.State;

/** Tells what each byte of an I2C write is to a display, from the address and the control bytes. */
public final class Framing {
  /** What a byte turned out to be. */
  public enum Role {
    /** The first byte to an address that the display does not answer. */
    REFUSED,
    /** A later one, or a byte outside any transfer. */
    IGNORED,
    CONTROL,
    COMMAND,
    DATA
  }

  private enum Next {
    NOTHING,
    FIRST_BYTE,
    CONTROL_BYTE,
    ONE_WORD,
    WORDS
  }

  private int address;
  private int transferAddress;
  private Next next = Next.NOTHING;
  private boolean transferIsData;

  /** For a display at this address, which may be {@link I2c#EITHER_ADDRESS}. */
  public Framing(int address) {
    this.address = address;
  }

  public int address() {
    return address;
  }

  public int transferAddress() {
    return transferAddress;
  }

  public boolean acknowledges(int candidate) {
    return address == I2c.EITHER_ADDRESS ? I2c.isDisplay(candidate) : candidate == address;
  }

  public void start(int address) {
    transferAddress = address;
    next = Next.FIRST_BYTE;
  }

  public void stop() {
    next = Next.NOTHING;
  }

  /** Whether a transfer has started, and has been neither refused nor stopped. */
  public boolean isOpen() {
    return next != Next.NOTHING;
  }

  /** Whether the rest of this transfer is all data for the display. */
  public boolean inDataStream() {
    return next == Next.WORDS && transferIsData;
  }

  /** The D/C# bit of the last control byte, in this transfer or an earlier one. */
  public boolean lastControlIsData() {
    return transferIsData;
  }

  public Role take(int value) {
    return switch (next) {
      case NOTHING -> Role.IGNORED;
      case FIRST_BYTE -> firstByte(value);
      case CONTROL_BYTE -> controlByte(value);
      case ONE_WORD -> {
        next = Next.CONTROL_BYTE;
        yield word();
      }
      case WORDS -> word();
    };
  }

  /** An address scan sends no byte, so it does not settle SA0. */
  private Role firstByte(int value) {
    if (!acknowledges(transferAddress)) {
      next = Next.NOTHING;
      return Role.REFUSED;
    }
    address = transferAddress;
    return controlByte(value);
  }

  private Role controlByte(int value) {
    next = (value & I2c.CONTINUATION) != 0 ? Next.ONE_WORD : Next.WORDS;
    transferIsData = (value & I2c.DATA) != 0;
    return Role.CONTROL;
  }

  private Role word() {
    return transferIsData ? Role.DATA : Role.COMMAND;
  }

  public void persist(State state) {
    address = state.of(address);
    transferAddress = state.of(transferAddress);
    next = state.of(next);
    transferIsData = state.of(transferIsData);
  }
}
