package dev.oledemu.spec;

/**
 * A byte as a datasheet draws it, D7 first: 0 and 1 are fixed, * is free, and a letter is a field.
 *
 * @param text such as {@code "**010a00"}
 */
public record BitPattern(String text) {
  /** The bits drawn with this character. */
  public int bits(char symbol) {
    int bits = 0;
    for (int i = 0; i < text.length(); i++) {
      bits = bits << 1 | (text.charAt(i) == symbol ? 1 : 0);
    }
    return bits;
  }

  /** Whether the fixed bits of a value are as drawn. The chip ignores them either way. */
  public boolean matches(int value) {
    return (value & (bits('0') | bits('1'))) == bits('1');
  }
}
