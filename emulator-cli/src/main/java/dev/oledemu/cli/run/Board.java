package dev.oledemu.cli.run;

import dev.oledemu.text.Excerpt;
import dev.oledemu.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values of {@code --board}, and how each names its pins. */
public enum Board {
  /** With as many pins as the S3 has, so that the sketches of the whole family fit. */
  ESP32(49, 0),
  ESP8266(17, 0),
  PICO(30, 0),
  UNO(20, 6),
  NANO(20, 6),
  MEGA(70, 16);

  private static final Pattern PIN = Pattern.compile("(A|D|IO|GP|GPIO|)([0-9]{1,2})");

  /** The GPIO numbers of what a NodeMCU or a D1 mini prints as D0 to D8. */
  private static final List<Integer> NODE_MCU = List.of(16, 5, 4, 0, 2, 14, 12, 13, 15);

  private final int pins;

  /** So many of the last pins are also called A0, A1 and so on. */
  private final int analoguePins;

  Board(int pins, int analoguePins) {
    this.pins = pins;
    this.analoguePins = analoguePins;
  }

  /** The bridge's name for a pin such as 9, D9, GPIO9 or A0. */
  String line(String pin) {
    Matcher parts = PIN.matcher(pin.toUpperCase(Locale.ROOT));
    int number = parts.matches() ? number(parts.group(1), Integer.parseInt(parts.group(2))) : pins;
    if (number >= pins) {
      throw new IllegalArgumentException(
          "the %s has no pin %s; use 0 to %d%s"
              .formatted(
                  Text.id(this),
                  Excerpt.quoted(pin),
                  pins - 1,
                  analoguePins == 0 ? "" : ", or A0 to A" + (analoguePins - 1)));
    }
    return Integer.toString(number);
  }

  private int number(String prefix, int index) {
    if (this == ESP8266 && prefix.equals("D")) {
      return index < NODE_MCU.size() ? NODE_MCU.get(index) : pins;
    }
    return prefix.equals("A") ? pins - analoguePins + index : index;
  }
}
