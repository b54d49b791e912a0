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

  private static final Pattern PYTHON_IMPORT =
      Pattern.compile("from [\\w.]++ import |import [\\w., ]++$");
  private static final Pattern OTHER_LANGUAGE =
      Pattern.compile(
          "(?m)^(?:use \\w++::|using System"
              + "|(?:pub |local |async )?(?:func|fn|function) [\\w.:]{0,80}+[(<])");
  private static final Pattern OTHER_LANGUAGES_FILE =
      Pattern.compile(
          "(?i)\\.(?:go|rs|m?js|ts|java|kt|cs|swift|zig|lua|rb|pl|pas|bas|asm|s?v|vhdl?)$");

  private CodeSigns() {}

  /** Whether it is neither C nor Python. Its calls and arrays may yet be written as theirs are. */
  static boolean isOtherLanguage(String fileName, Snippet head) {
    return OTHER_LANGUAGES_FILE.matcher(fileName).find()
        || OTHER_LANGUAGE.matcher(head.code()).find();
  }

  static boolean areIn(String fileName, List<String> head) {
    if (head.isEmpty() || SHELL.matcher(head.get(0)).lookingAt()) {
      return false;
    }
    Snippet snippet = Snippet.of(head);
    List<String> lines = snippet.code().lines().filter(line -> !line.isBlank()).toList();
    boolean isModule =
        isOtherLanguage(fileName, snippet)
            || lines.stream().anyMatch(line -> PYTHON_IMPORT.matcher(line).lookingAt());
    if (lines.stream().anyMatch(line -> SURE.matcher(line).lookingAt())
        || (isModule && !SourceArrays.areIn(head))) {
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
