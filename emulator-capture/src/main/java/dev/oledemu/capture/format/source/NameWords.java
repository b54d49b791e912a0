package dev.oledemu.capture.format.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The names in a stretch of code, cut into lower-case words: {@code OLED_WrCmd} is oled, wr, cmd.
 * With a function's body out of sight, they are all that says what it does.
 */
record NameWords(String written, List<String> list) {
  static final NameWords NONE = new NameWords("", List.of());

  private static final int MAX_TOKENS = 24;
  private static final int MAX_LENGTH = 160;
  private static final Pattern WORD =
      Pattern.compile(
          "(?i:i2c|i2s|(?<![a-z])a0)|[A-Z]+(?![a-z])(?<!I(?=2[Cc]))|[A-Z]?[a-z]+(?<!i(?=2c))|\\d+");

  /** Parts of names that are written with no capital or underscore between them. */
  private static final Pattern JOINED =
      Pattern.compile("oled|lcd|write(?!v?to)|send|command|cmd|data|byte|delay|sleep");

  static NameWords of(List<Token> tokens) {
    StringJoiner names = new StringJoiner(" ");
    for (Token token : tokens.subList(0, Math.min(tokens.size(), MAX_TOKENS))) {
      if (!token.macro().isEmpty()) {
        names.add(token.macro());
      }
      if (token.isName()) {
        names.add(token.text());
      }
    }
    return names.length() == 0 ? NONE : of(names.toString());
  }

  static NameWords of(String names) {
    String written = names.substring(0, Math.min(names.length(), MAX_LENGTH));
    List<String> list = new ArrayList<>();
    Matcher word = WORD.matcher(written);
    while (word.find()) {
      String parts = JOINED.matcher(word.group().toLowerCase(Locale.ROOT)).replaceAll(" $0 ");
      new StringTokenizer(parts).asIterator().forEachRemaining(part -> list.add((String) part));
    }
    return new NameWords(written, List.copyOf(list));
  }

  boolean has(Set<String> any) {
    return !Collections.disjoint(any, list);
  }

  boolean has(String word) {
    return list.contains(word);
  }

  /** Whether there are words, and each is a number or in the set. */
  boolean allIn(Set<String> set) {
    return !list.isEmpty()
        && list.stream().allMatch(word -> set.contains(word) || Character.isDigit(word.charAt(0)));
  }

  boolean isConstant() {
    return !written.isEmpty() && Character.isUpperCase(written.charAt(0));
  }
}
