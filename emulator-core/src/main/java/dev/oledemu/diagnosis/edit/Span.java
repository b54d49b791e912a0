package dev.oledemu.diagnosis.edit;

/**
 * Some words, or some I2C transfers, by their numbers.
 *
 * @param ofTransfers which of the two
 * @param first the first
 * @param count how many; with none, it is the point before the first
 */
public record Span(boolean ofTransfers, long first, long count) {
  public static Span words(long first, long count) {
    return new Span(false, first, count);
  }

  public static Span transfers(long first, long count) {
    return new Span(true, first, count);
  }

  /** The number after the last. */
  public long end() {
    return first + count;
  }

  boolean contains(long number) {
    return number >= first && number < end();
  }
}
