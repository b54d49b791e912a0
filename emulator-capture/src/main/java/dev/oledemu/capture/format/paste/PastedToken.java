package dev.oledemu.capture.format.paste;

import dev.oledemu.capture.format.saleae.Radix;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A word or a number of a pasted line.
 *
 * @param isKey whether a colon, an equals sign or brackets set it apart, as in {@code [3C] 00 AE}
 */
record PastedToken(String text, boolean isKey) {
  /** The level and uptime of an ESP-IDF log, and the uptime of dmesg or Zephyr. */
  private static final String UPTIME = "^\\s*+(?:[EWIDV] \\(\\d++\\)|\\[ *+\\d++\\.\\d++])";

  /** As in {@code CMD: AE (display off)} or {@code CMD: AE - display off}. */
  private static final String REMARK =
      "(?<=\\p{XDigit} )(?:\\((?!(?i:cmd|command|data|read)\\))(?=\\p{Alpha}{3})"
          + "(?=[^()]{0,80}[g-zG-Z])[^()=]{1,80}+\\)|- (?=\\p{Alpha}{3})[^\\d:=]{1,80}+$)";

  private static final Pattern NOT_CONTENT =
      Pattern.compile("#.*|//.*|/\\*.*?(?:\\*/|$)|" + UPTIME + "|" + REMARK);

  /** A MAC address or a time stays in one piece, so that it is not taken for bytes. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "([\\[(<])?(\\p{XDigit}{2}(?::\\p{XDigit}{2}){2,7}|->"
              + "|[^\\s\\h,;:=()\\[\\]{}<>|\"'`\\x1A\u200b\ufeff]++)([\\])>])?([\"']? ?[:=])?");

  private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w.]{3,60}");
  private static final Pattern JOINT = Pattern.compile("[_.]|(?<=[a-z])(?=[A-Z][a-z])");

  /** The tokens of a line without its comments. A name such as {@code write_cmd} is its words. */
  static List<PastedToken> split(String line) {
    List<PastedToken> tokens = new ArrayList<>();
    Matcher next = TOKEN.matcher(NOT_CONTENT.matcher(line).replaceAll(" "));
    while (next.find()) {
      boolean isKey = next.group(4) != null || (next.group(1) != null && next.group(3) != null);
      PastedToken token = new PastedToken(next.group(2), isKey);
      if (token.isNumber() || !NAME.matcher(token.text).matches()) {
        tokens.add(token);
      } else {
        tokens.addAll(token.words());
      }
    }
    return tokens;
  }

  private List<PastedToken> words() {
    List<PastedToken> words =
        JOINT
            .splitAsStream(text)
            .filter(w -> !w.isEmpty())
            .map(w -> new PastedToken(w, isKey))
            .toList();
    return words.stream().anyMatch(PastedToken::isNumber) ? List.of(this) : words;
  }

  String word() {
    return text.toLowerCase(Locale.ROOT);
  }

  boolean isPrefixed() {
    return text.regionMatches(true, 0, "0x", 0, 2);
  }

  /** The hex digits of one byte, or of an unbroken run of bytes; empty for any other token. */
  String digits() {
    String digits = isPrefixed() ? text.substring(2) : text;
    boolean whole = digits.length() <= 2 || (!isPrefixed() && digits.length() % 2 == 0);
    return whole && digits.chars().allMatch(HexFormat::isHexDigit) ? digits : "";
  }

  /** Its value if it is one byte in hex, or -1. */
  int hex() {
    return digits().length() <= 2 ? Radix.digits(digits(), 16) : -1;
  }

  /** Its value if it has only decimal digits, or -1. */
  int decimal() {
    return Radix.digits(text, 10);
  }

  /** Its value if it has only binary digits, with or without 0b, or -1. */
  int binary() {
    return Radix.digits(isPrefixedBinary() ? text.substring(2) : text, 2);
  }

  boolean isPrefixedBinary() {
    return text.length() == "0b00000000".length()
        && text.startsWith("0b")
        && Radix.digits(text.substring(2), 2) >= 0;
  }

  /** Whether it is 0 or 1, in one digit. */
  boolean isLevel() {
    return text.equals("0") || text.equals("1");
  }

  boolean isNumber() {
    return decimal() >= 0 || !digits().isEmpty();
  }

  boolean isSurelyHex() {
    return !digits().isEmpty() && (decimal() < 0 || text.equals("00"));
  }

  boolean isLetterCOrD() {
    return text.equalsIgnoreCase("c") || text.equalsIgnoreCase("d");
  }

  /** Whether it could be what a serial port's noise, or a cut, left of hex. */
  boolean isDamagedHex() {
    if (isPrefixed()) {
      return text.length() < "0x0000".length() || text.lastIndexOf('x') > 1;
    }
    if (text.indexOf(':') >= 0) {
      return false;
    }
    long hex = text.chars().filter(HexFormat::isHexDigit).count();
    long asciiLetters = text.chars().filter(c -> c < 0x80 && Character.isLetter(c)).count();
    boolean isFigure = text.chars().allMatch(c -> "0123456789.-+/%".indexOf(c) >= 0);
    boolean isCapitalPair = text.length() <= 3 && text.equals(text.toUpperCase(Locale.ROOT));
    return hex * 2 >= text.length() && !isFigure && (asciiLetters < text.length() || isCapitalPair);
  }

  boolean isEllipsis() {
    return text.equals("...") || text.equals("\u2026");
  }
}
