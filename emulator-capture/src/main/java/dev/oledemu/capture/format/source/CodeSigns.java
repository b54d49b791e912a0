package dev.oledemu.capture.format.source;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Tells source code from logs, shell scripts and serial prints, in which a line may look like it.
 */
final class CodeSigns {
  private static final Pattern SURE =
      Pattern.compile(
          "\\s*+(?:(?:def|void|(?:static|int) [\\w *]{0,60}?) ?[\\w:]{0,80}+ ?\\("
              + "|#\\s?include\\s*+[<\"]"
              + "|for ?\\([^(]|for [\\w, ]{1,80}? in (?:[(\\[]|[^;]{1,200}:)"
              + "|(?:(?:if|while) ?\\(|[A-Za-z_][\\w.>:-]{0,80}+\\s{0,8}\\(|[\\w *]{1,80}= ?[\\w.]{1,80}+\\()"
              + "[^#;]{0,400}?(?:\\) ?;|,\\s*+$)"
              + "|U8X8_\\w++\\()");

  /** A call with no semicolon, as in Python. */
  private static final Pattern BARE_CALL =
      Pattern.compile(
          "\\s*+[A-Za-z_][\\w.]{0,80}+\\((?!\\))(?:[^#]{0,400}?\\)|[(\\[]?)\\s*+(?:$|#|//)");

  private static final Pattern SHELL = Pattern.compile("#!.{0,40}sh\\b");

  private CodeSigns() {}

  static boolean areIn(List<String> head) {
    if (head.isEmpty() || SHELL.matcher(head.get(0)).lookingAt()) {
      return false;
    }
    List<String> lines = Snippet.of(head).code().lines().filter(line -> !line.isBlank()).toList();
    if (lines.stream().anyMatch(line -> SURE.matcher(line).lookingAt())) {
      return true;
    }
    long calls = lines.stream().filter(line -> BARE_CALL.matcher(line).lookingAt()).count();
    long others =
        lines.stream()
            .filter(
                line -> !line.strip().startsWith("#") && !line.contains("=") && !line.contains(","))
            .count();
    return calls > 0 && (calls * 3 >= others || SourceArrays.areIn(head));
  }
}
