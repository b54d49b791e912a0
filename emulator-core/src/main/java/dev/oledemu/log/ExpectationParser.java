package dev.oledemu.log;

import dev.oledemu.text.Excerpt;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;

/** Parses what follows {@code expect}. Faults are IllegalArgumentExceptions for the user. */
final class ExpectationParser {
  private final StringTokenizer tokens;
  private final String usage;

  private ExpectationParser(String arguments, String usage) {
    this.tokens = new StringTokenizer(arguments, " ,");
    this.usage = usage;
  }

  static Expectation parse(long line, String text) {
    String rest = afterFirstWord(text);
    return switch (firstWord(text).toLowerCase(Locale.ROOT)) {
      case "ram" -> new ExpectationParser(rest, "expect ram 2 3 AA 55").ram(line);
      case "light" -> new ExpectationParser(rest, "expect light 10 20 0.75").light(line);
      case "frame" -> new Expectation.Picture(line, required(rest, "expect frame name.png"));
      case "info" ->
          new Expectation.Info(
              line, firstWord(rest), required(afterFirstWord(rest), "expect info mux 64"));
      default ->
          throw new IllegalArgumentException(
              "'expect' takes ram, frame, light or info, not " + Excerpt.quoted(firstWord(text)));
    };
  }

  private Expectation ram(long line) {
    int page = position();
    int segment = position();
    List<Integer> cells = new ArrayList<>();
    do {
      String token = next();
      int cell = LogScanner.hex(token, 5);
      if (cell < 0) {
        throw misplaced(token);
      }
      cells.add(cell);
    } while (tokens.hasMoreTokens());
    return new Expectation.Ram(line, page, segment, List.copyOf(cells));
  }

  private Expectation light(long line) {
    int x = position();
    int y = position();
    String share = next();
    if (!isDigits(share.replace(".", "")) || share.indexOf('.') != share.lastIndexOf('.')) {
      throw misplaced(share);
    }
    if (tokens.hasMoreTokens()) {
      throw misplaced(next());
    }
    return new Expectation.Light(line, x, y, Double.parseDouble(share));
  }

  private int position() {
    String token = next();
    if (!isDigits(token) || token.length() > 9) {
      throw misplaced(token);
    }
    return Integer.parseInt(token);
  }

  private String next() {
    return required(tokens.hasMoreTokens() ? tokens.nextToken() : "", usage);
  }

  private IllegalArgumentException misplaced(String token) {
    return new IllegalArgumentException(
        Excerpt.quoted(token) + " does not fit here; the form is '" + usage + "'");
  }

  private static String required(String value, String usage) {
    if (value.isEmpty()) {
      throw new IllegalArgumentException("a value is missing; the form is '" + usage + "'");
    }
    return value;
  }

  private static boolean isDigits(String text) {
    return !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  private static String firstWord(String text) {
    int blank = text.indexOf(' ');
    return blank < 0 ? text : text.substring(0, blank);
  }

  private static String afterFirstWord(String text) {
    return text.substring(firstWord(text).length()).strip();
  }
}
