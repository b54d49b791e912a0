package dev.oledemu.capture.bridge;

import dev.oledemu.text.Excerpt;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A stand-in for a sensor or the like. Its registers never change, so a program that waits for a
 * reset bit to clear goes on.
 *
 * @param address its 7-bit address
 * @param registers the values of those that do not read 00
 */
public record I2cDevice(int address, Map<Integer, Integer> registers) {
  private static final String HEX = "(?:0[xX])?";
  private static final Pattern ADDRESS = Pattern.compile(HEX + "([0-7]?\\p{XDigit})");
  private static final Pattern REGISTERS =
      Pattern.compile(HEX + "(\\p{XDigit}{1,2})=" + HEX + "(\\p{XDigit}{1,512})");

  /** Reads {@code 68} or {@code 68:75=68,3B=1234}. A long value fills the next registers too. */
  public static I2cDevice parse(String text) {
    String[] parts = text.split(":", 2);
    Matcher address = ADDRESS.matcher(parts[0]);
    if (!address.matches()) {
      throw refuse(parts[0], "is not a 7-bit address in hex, from 00 to 7F");
    }
    Map<Integer, Integer> registers = new HashMap<>();
    for (String setting : parts.length > 1 ? parts[1].split(",", -1) : new String[0]) {
      Matcher fields = REGISTERS.matcher(setting.strip());
      if (!fields.matches()) {
        throw refuse(setting, "is not a register and its value in hex, such as 75=68");
      }
      int register = HexFormat.fromHexDigits(fields.group(1));
      String digits = fields.group(2);
      for (byte value : HexFormat.of().parseHex("0".repeat(digits.length() % 2) + digits)) {
        registers.put(register++ & 0xFF, value & 0xFF);
      }
    }
    return new I2cDevice(HexFormat.fromHexDigits(address.group(1)), Map.copyOf(registers));
  }

  private static IllegalArgumentException refuse(String text, String problem) {
    return new IllegalArgumentException("--device: " + Excerpt.quoted(text) + " " + problem);
  }
}
