package dev.oledemu.capture.format.linux;

import dev.oledemu.capture.file.TextInput;
import dev.oledemu.model.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits a script into commands and words, and fills in the variables that it sets plainly. */
final class ShellWords {
  static final String NEEDS_A_SHELL =
      " needs a shell, and scripts are never run here; run 'bash -x SCRIPT 2> trace.txt' and give"
          + " the trace";
  static final String TOO_MANY_WORDS =
      "the command has more than the limit of 70,000 words; break it up";

  private static final int MAX_VARIABLES = 1000;
  static final int MAX_WORDS = 70_000;
  private static final int MAX_VALUE = 16 * 1024;
  private static final Pattern VARIABLE = Pattern.compile("\\$(?:(\\w+)|\\{(\\w+)})");
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<comment>#.*)|(?<redirect>\\d?>>?&?\\s*[^\\s;&|]+)|(?<operator>&&|\\|\\||[;&|])"
              + "|(?:\"[^\"]*+\"|'[^']*+'|[^\\s\\h;&|>])++");

  private final TextInput text;
  private final Map<String, String> variables = new HashMap<>();
  private Matcher tokens = TOKEN.matcher("");
  private boolean lineLeft;
  private boolean nextIsFallback;

  ShellWords(TextInput text) {
    this.text = text;
  }

  /** The words of the next command, which may be none, or null at the end of the script. */
  @Nullable List<String> next() throws IOException {
    if (!lineLeft && !readLine()) {
      return null;
    }
    // Every command is taken to succeed, so what follows || is left out.
    boolean fallback = nextIsFallback;
    nextIsFallback = false;
    List<String> words = new ArrayList<>();
    while (tokens.find() && tokens.group("comment") == null) {
      if (tokens.group("operator") != null) {
        nextIsFallback = tokens.group().equals("||");
        return fallback ? List.of() : words;
      }
      if (tokens.group("redirect") == null) {
        addWords(tokens.group(), words);
      }
    }
    lineLeft = false;
    return fallback ? List.of() : words;
  }

  void define(String name, String value) throws BadInputException {
    variables.put(name, value);
    if (variables.size() > MAX_VARIABLES || value.length() > MAX_VALUE) {
      throw text.error("a script with over 1,000 variables, or one of 16 KB," + NEEDS_A_SHELL);
    }
  }

  /** Reads a line and those that a backslash joins to it. */
  private boolean readLine() throws IOException {
    String line = text.readLine();
    StringBuilder joined = new StringBuilder();
    while (line != null && line.stripTrailing().endsWith("\\")) {
      joined.append(line, 0, line.lastIndexOf('\\'));
      requireShort(joined.length());
      line = text.readLine();
    }
    lineLeft = line != null || !joined.isEmpty();
    tokens = TOKEN.matcher(joined.append(line == null ? "" : line));
    return lineLeft;
  }

  /** An unknown variable stays as it is written, and is refused where a number is needed. */
  private void addWords(String token, List<String> words) throws BadInputException {
    StringBuilder expanded = new StringBuilder();
    Matcher variable = VARIABLE.matcher(token.replace("\"", "").replace("'", ""));
    while (variable.find()) {
      String name = variable.group(variable.group(1) != null ? 1 : 2);
      String value = variables.getOrDefault(name, variable.group());
      variable.appendReplacement(expanded, Matcher.quoteReplacement(value));
      requireShort(expanded.length());
    }
    String word = variable.appendTail(expanded).toString();
    if (token.startsWith("$")) {
      words.addAll(List.of(word.strip().split("\\s+", MAX_WORDS + 1)));
    } else {
      words.add(word);
    }
    if (words.size() > MAX_WORDS) {
      throw text.error(TOO_MANY_WORDS);
    }
  }

  private void requireShort(int length) throws BadInputException {
    if (length > TextInput.MAX_LINE) {
      throw text.error("the command is longer than the limit of 4 million characters; break it up");
    }
  }
}
