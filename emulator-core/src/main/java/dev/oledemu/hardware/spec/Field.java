package dev.oledemu.hardware.spec;

/**
 * Some bits of a command, and the register that they load.
 *
 * @param position the byte that holds the bits: 0 is the opcode
 * @param mask the bits, which need not be adjacent
 * @param register where they go
 * @param index which of the register's values
 */
public record Field(int position, int mask, Register register, int index) {
  /** The field's bits of a byte, packed to the right. */
  public int extract(int value) {
    int packed = 0;
    for (int bit = 7; bit >= 0; bit--) {
      if ((mask >> bit & 1) != 0) {
        packed = packed << 1 | (value >> bit & 1);
      }
    }
    return packed;
  }

  /** The inverse of {@link #extract}. */
  public int deposit(int packed) {
    int value = 0;
    int rest = packed;
    for (int bit = 0; bit < 8; bit++) {
      if ((mask >> bit & 1) != 0) {
        value |= (rest & 1) << bit;
        rest >>= 1;
      }
    }
    return value;
  }
}
