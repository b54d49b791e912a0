package dev.oledemu.capture.format.source;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values of numbers, characters and strings. */
final class Literals {
  private static final Pattern INTEGER =
      Pattern.compile("(?i)(0x|0b|0o|0(?=\\d)|)([\\da-f]{1,32})[ul]{0,3}");
  private static final Pattern REAL = Pattern.compile("\\d{0,18}\\.?\\d{1,18}(?:[eE]-?\\d\\d?)?f?");
  private static final Pattern CHARACTER =
      Pattern.compile("\\\\x(\\p{XDigit}{2})|\\\\0(?!\\d)|(?s:.)");
  private static final Map<String, Integer> RADIXES =
      Map.of("0x", 16, "0b", 2, "0o", 8, "0", 8, "", 10);

  private Literals() {}

  static Value number(String text, int line) {
    Matcher integer = INTEGER.matcher(text.replace("_", ""));
    if (integer.matches()) {
      int radix = RADIXES.getOrDefault(integer.group(1).toLowerCase(Locale.ROOT), 10);
      String digits = integer.group(2);
      if (digits.chars().allMatch(c -> Character.digit(c, radix) >= 0)) {
        return new Value.Whole(new BigInteger(digits, radix).longValue(), line);
      }
    }
    return text.contains(".") || text.contains("e")
        ? real(text, line)
        : Value.Unknown.named(text, line);
  }

  private static Value real(String text, int line) {
    return REAL.matcher(text).matches()
        ? new Value.Real(Double.parseDouble(text), line)
        : Value.Unknown.named(text, line);
  }

  static Value string(Token token, boolean python) {
    String text = token.text();
    char quote = text.charAt(text.length() - 1);
    int start = text.indexOf(quote);
    List<Value> items = new ArrayList<>();
    Matcher each = CHARACTER.matcher(text.substring(start + 1, text.length() - 1));
    while (each.find()) {
      if (each.group().equals("\\") || items.size() == Limits.ELEMENTS) {
        return new Value.Unknown("a string is not read", token.line());
      }
      int plain = each.group().equals("\\0") ? 0 : each.group().charAt(0);
      int value = each.group(1) != null ? Integer.parseInt(each.group(1), 16) : plain;
      items.add(new Value.Whole(value, token.line()));
    }
    if (!python && quote == '\'' && items.size() == 1) {
      return items.get(0);
    }
    if (!python) {
      items.add(new Value.Whole(0, token.line()));
    }
    return Value.Array.of(items, token.line());
  }
}
