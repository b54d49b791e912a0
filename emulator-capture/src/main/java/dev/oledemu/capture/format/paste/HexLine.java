package dev.oledemu.capture.format.paste;

import dev.oledemu.capture.bytes.ByteSurvey;
import dev.oledemu.capture.bytes.Reading;
import dev.oledemu.capture.format.saleae.Radix;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A pasted line, such as {@code 12:00:01.250 -> CMD: AE D5 80 // off}.
 *
 * @param stampNs the serial monitor's time of day, or -1
 * @param label what the line says its bytes are, or {@code AUTO}
 * @param tokens the rest, without comments and separators
 */
record HexLine(long stampNs, Reading label, List<String> tokens) {
  private static final Pattern PREFIX =
      Pattern.compile(
          "\\s*+(?:\\[?(\\d\\d):(\\d\\d):(\\d\\d)[.,](\\d{3})]?\\s*+(?:-?>)?)?\\s*+"
              + "(?:(?<command>cmd|command)\\b:?|(?<data>data)\\b:?|(?:i2c|spi|tx|write):)?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern COMMENT = Pattern.compile("#.*|//.*|/\\*.*?(?:\\*/|$)");
  private static final Pattern SEPARATORS = Pattern.compile("[\\s\\h,\\x1A]+");

  static HexLine parse(String line) {
    Matcher prefix = PREFIX.matcher(line);
    prefix.lookingAt();
    long stampNs = -1;
    if (prefix.group(1) != null) {
      long minutes = Long.parseLong(prefix.group(1)) * 60 + Long.parseLong(prefix.group(2));
      stampNs = (minutes * 60_000 + Long.parseLong(prefix.group(3) + prefix.group(4))) * 1_000_000;
    }
    Reading label = prefix.group("data") != null ? Reading.DATA : Reading.AUTO;
    String rest = COMMENT.matcher(line.substring(prefix.end())).replaceAll(" ");
    return new HexLine(
        stampNs,
        prefix.group("command") != null ? Reading.COMMANDS : label,
        SEPARATORS.splitAsStream(rest).filter(token -> !token.isEmpty()).toList());
  }

  /** The hex digits of one byte, or of an unbroken run of bytes; empty for any other token. */
  static String digitsOf(String token) {
    boolean prefixed = token.regionMatches(true, 0, "0x", 0, 2);
    String digits = prefixed ? token.substring(2) : token;
    boolean whole = digits.length() <= 2 || (!prefixed && digits.length() % 2 == 0);
    return whole && digits.chars().allMatch(HexFormat::isHexDigit) ? digits : "";
  }

  boolean isEmpty() {
    return tokens.isEmpty();
  }

  /** Such a line is meant as bytes, and a stray word in it is an error rather than chatter. */
  boolean isMostlyBytes() {
    long bytes = tokens.stream().filter(token -> !digitsOf(token).isEmpty()).count();
    return bytes * 2 > tokens.size()
        || (tokens.size() == 1 && tokens.get(0).regionMatches(true, 0, "0x", 0, 2))
        || (bytes * 2 == tokens.size() && !isEmpty() && !digitsOf(tokens.get(0)).isEmpty());
  }

  boolean isSurelyHex() {
    return isForDisplay()
        || tokens.stream()
            .anyMatch(
                token ->
                    !digitsOf(token).isEmpty()
                        && (Radix.digits(token, 10) < 0 || token.equals("00")));
  }

  boolean isForDisplay() {
    return label != Reading.AUTO
        || (tokens.size() > 2
            && ByteSurvey.opensTransfer(
                Radix.digits(digitsOf(tokens.get(0)), 16),
                Radix.digits(digitsOf(tokens.get(1)), 16)));
  }
}
