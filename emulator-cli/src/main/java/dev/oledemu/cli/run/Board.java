package dev.oledemu.cli.run;

import dev.oledemu.text.Excerpt;
import dev.oledemu.text.Text;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Arduino boards whose firmware can be run. The names are the values of {@code --board}. */
public enum Board {
  UNO("uno", 32 << 10, 0x08FF, 14, 20),
  NANO("uno", 32 << 10, 0x08FF, 14, 20),
  MEGA("mega", 256 << 10, 0x21FF, 54, 70);

  private static final Pattern PIN = Pattern.compile("(?i)([AD]?)([0-9]{1,2})");

  /** What the bridge calls it. */
  final String model;

  final int flashBytes;

  /** The last address of RAM, which firmware loads into the stack pointer. */
  final int ramEnd;

  private final int firstAnaloguePin;
  private final int pins;

  Board(String model, int flashBytes, int ramEnd, int firstAnaloguePin, int pins) {
    this.model = model;
    this.flashBytes = flashBytes;
    this.ramEnd = ramEnd;
    this.firstAnaloguePin = firstAnaloguePin;
    this.pins = pins;
  }

  /** The bridge's name for a pin such as 9, D9 or A0. */
  String line(String pin) {
    Matcher parts = PIN.matcher(pin);
    int first = pin.toUpperCase(Locale.ROOT).startsWith("A") ? firstAnaloguePin : 0;
    int number = parts.matches() ? first + Integer.parseInt(parts.group(2)) : pins;
    if (number >= pins) {
      throw new IllegalArgumentException(
          "the %s has no pin %s; use 0 to %d, or A0 to A%d"
              .formatted(
                  Text.id(this), Excerpt.quoted(pin), pins - 1, pins - 1 - firstAnaloguePin));
    }
    return Integer.toString(number);
  }
}
