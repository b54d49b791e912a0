package dev.oledemu.capture.format.paste;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds expressions among pasted bytes, as in the inside of a list from source code. Read as a
 * print, {@code 0xA0 | 0x01} would be two bytes, and {@code rows - 1} none.
 */
final class ListExpressions {
  private static final Pattern COMMENT = Pattern.compile("#.*|//.*|/\\*.*?(?:\\*/|$)");
  private static final Pattern OPERATION =
      Pattern.compile("0[xX]\\p{XDigit}{1,2}+[ )]*+(?:[|+&^*]|<<|>>)[ (~]*+\\w++");
  private static final Pattern NUMBERS = Pattern.compile("(?:0[xXbB]|[\\p{XDigit}\\s()])*+");

  /** A name, a negation, or two operands with an operator. */
  private static final Pattern EXPRESSION =
      Pattern.compile(
          "[(~]*+(?:[A-Za-z_][\\w.]*+(?:[(\\[].*+)?|(?<=~).*+"
              + "|[\\w.]++[ )]*+(?:[-|+&^*/%?]|<<|>>|[=!]=|if )[/ (~]*+\\w.*+)");

  /** A line with no comma after it and no number in hex is a message, unless it is like these. */
  private static final Pattern LAST_ELEMENT =
      Pattern.compile("[A-Z\\d]++_[A-Z\\d_]++|[\\w.]++ [-+|*/] \\d++");

  private final boolean isList;
  private final boolean printsOperators;

  ListExpressions(List<String> head, boolean hasLabels) {
    List<String> lines =
        head.stream().map(ListExpressions::code).filter(ListExpressions::hasHex).toList();
    long withCommas = lines.stream().filter(line -> line.contains(",")).count();
    long withOperators = lines.stream().filter(line -> OPERATION.matcher(line).find()).count();
    isList = withCommas * 2 >= lines.size() && withCommas > 0 && !hasLabels;
    printsOperators = !isList && withOperators * 2 > lines.size();
  }

  /**
   * Returns the first expression or name in a line, or null. A message may hold sums of its own.
   */
  @Nullable String firstIn(String line, boolean isBytes) {
    if (printsOperators) {
      return null;
    }
    String code = code(line);
    if (isList && (code.endsWith(",") || hasHex(code) || LAST_ELEMENT.matcher(code).matches())) {
      for (String piece : code.split(",", -1)) {
        String element = piece.strip();
        boolean isLabel = hasHex(code) && Label.of(element.toLowerCase(Locale.ROOT)) != null;
        if (!isLabel
            && !NUMBERS.matcher(element).matches()
            && EXPRESSION.matcher(element).matches()) {
          return element;
        }
      }
    }
    Matcher operation = OPERATION.matcher(code);
    return isBytes && operation.find() ? operation.group() : null;
  }

  private static boolean hasHex(String code) {
    return code.contains("0x") || code.contains("0X");
  }

  private static String code(String line) {
    return COMMENT.matcher(line).replaceAll(" ").strip();
  }
}
