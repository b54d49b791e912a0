package dev.oledemu.hardware.spec;

/**
 * A byte as a datasheet draws it, D7 first: 0 and 1 are fixed, * is free, and a letter is a field.
 *
 * @param text such as {@code "**010a00"}
 * @param zeros the bits drawn as 0
 * @param ones those drawn as 1
 * @param free those drawn as *
 */
public record BitPattern(String text, int zeros, int ones, int free) {
  BitPattern(String text) {
    this(text, bits(text, '0'), bits(text, '1'), bits(text, '*'));
  }

  /** The bits drawn with this letter. */
  int field(char letter) {
    return bits(text, letter);
  }

  /** Whether the fixed bits of a value are as drawn. The chip ignores them either way. */
  public boolean matches(int value) {
    return (value & (zeros | ones)) == ones;
  }

  private static int bits(String text, char symbol) {
    int bits = 0;
    for (int i = 0; i < text.length(); i++) {
      bits = bits << 1 | (text.charAt(i) == symbol ? 1 : 0);
    }
    return bits;
  }
}
