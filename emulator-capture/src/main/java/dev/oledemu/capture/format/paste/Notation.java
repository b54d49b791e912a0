package dev.oledemu.capture.format.paste;

import dev.oledemu.text.Excerpt;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a file writes its bytes. A number that breaks the habit was cut, or is no byte.
 *
 * @param radix of numbers with no prefix: 16, 2, or 10 as {@code Serial.print} has by default
 * @param isPadded every byte has two digits
 * @param hasRuns bytes are often joined, as in {@code 00AE}
 * @param hasBareHex some bytes with no 0x have a letter, so those with none are hex too
 */
record Notation(int radix, boolean isPadded, boolean hasRuns, boolean hasBareHex) {
  private static final int FEWEST_PADDED = 3;

  static Notation of(List<PastedToken> numbers) {
    long padded = 0;
    long unpadded = 0;
    long runs = 0;
    for (PastedToken number : numbers) {
      String digits = number.digits();
      padded += digits.length() == 2 && digits.charAt(0) == '0' ? 1 : 0;
      unpadded += digits.length() == 1 ? 1 : 0;
      runs += digits.length() > 2 ? 1 : 0;
    }
    // People who type 0x3 beside 0x00 mean it. Firmware pads always, or never.
    boolean isTyped = numbers.stream().anyMatch(PastedToken::isPrefixed) && unpadded * 4 >= padded;
    boolean hasBareHex = numbers.stream().anyMatch(n -> !n.isPrefixed() && n.decimal() < 0);
    return new Notation(
        radixOf(numbers),
        padded >= FEWEST_PADDED && !isTyped,
        runs * 4 > numbers.size(),
        hasBareHex);
  }

  /** Hex bytes never have three digits, and are seldom all made of 0 and 1. */
  private static int radixOf(List<PastedToken> numbers) {
    if (numbers.stream().allMatch(number -> number.binary() >= 0 && number.binary() <= 0xFF)
        && numbers.stream().anyMatch(number -> number.binary() >= 0x10)) {
      return 2;
    }
    boolean isDecimal =
        numbers.stream().allMatch(number -> number.decimal() >= 0 && !number.text().matches("0.+"))
            && numbers.stream().anyMatch(number -> number.text().length() == 3);
    return isDecimal ? 10 : 16;
  }

  private boolean isHex(PastedToken number) {
    return !number.isPrefixedBinary() && (radix == 16 || number.isPrefixed());
  }

  private int otherValue(PastedToken number) {
    return radix == 2 || number.isPrefixedBinary() ? number.binary() : number.decimal();
  }

  /** Why a number cannot be trusted, or null. */
  @Nullable String fault(PastedToken number) {
    String problem = problem(number);
    return problem == null ? null : Excerpt.quoted(number.text()) + problem;
  }

  private @Nullable String problem(PastedToken number) {
    int digits = number.digits().length();
    if (!isHex(number)) {
      int value = otherValue(number);
      return value < 0 || value > 0xFF ? " is not a byte in base " + radix : null;
    }
    if (digits == 0 || (digits > 2 && !hasRuns && number.decimal() >= 0)) {
      return " is not a byte in hex";
    }
    return digits == 1 && isPadded ? " has one digit, where the other bytes have two" : null;
  }

  /** The bytes of a number that has no {@link #fault}. */
  IntStream bytes(PastedToken number) {
    if (!isHex(number)) {
      return IntStream.of(otherValue(number));
    }
    String digits = number.digits();
    return IntStream.range(0, (digits.length() + 1) / 2)
        .map(i -> HexFormat.fromHexDigits(digits, 2 * i, Math.min(2 * i + 2, digits.length())));
  }

  /** The first byte of a number, or -1. */
  int first(PastedToken number) {
    return problem(number) == null ? bytes(number).findFirst().orElse(-1) : -1;
  }

  /** An address, which may be in hex among decimal bytes; or -1. */
  int address(PastedToken number) {
    return radix != 16 && number.decimal() >= 0 ? first(number) : number.hex();
  }
}
