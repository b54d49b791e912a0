package dev.oledemu.capture.format.source;

import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.file.TextInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The code in a file or a post, with every line in its place. */
record Snippet(String code, boolean python) {
  private static final Pattern C_LINE =
      Pattern.compile(
          ";\\s*+(?:$|/[/*]|})|^\\s*+(?:#\\s?(?:define|include|if)|/[/*]|\\{)|[)=]\\s*+\\{|,\\s*+/[/*]");
  private static final Pattern PYTHON_LINE =
      Pattern.compile(
          "^\\s*+(?:def |import |from \\w|#[ #!]|(?:for|if|while|class|with) [^;{]{1,200}:\\s*+$)"
              + "|\\bself\\.|[=(]\\s*+\\[|[,)]\\s*+#|\\)\\s*+$|\\b(?:const|bytes|bytearray)\\(|\\bb['\"]");

  private static final Pattern PROMPT = Pattern.compile("(?:>>>|\\.\\.\\.)(?: |$)");
  private static final Pattern LINE_NUMBER = Pattern.compile("\\s*+\\d{1,5}+[:.|]?(?:\\s|$)");

  static Snippet read(Input input) throws IOException {
    List<String> lines = new ArrayList<>();
    long size = 0;
    try (TextInput text = input.text()) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        size += line.length() + 1;
        if (size > Limits.CHARACTERS) {
          throw text.error(
              "source code has a limit of 4 million characters; keep the display's, or "
                  + RunAdvice.of(input));
        }
        lines.add(line);
      }
    }
    return of(lines);
  }

  static Snippet of(List<String> post) {
    List<String> lines = post.stream().anyMatch(Snippet::isFence) ? fenced(post) : post;
    lines = withoutMargin(lines);
    return new Snippet(String.join("\n", lines), count(PYTHON_LINE, lines) > count(C_LINE, lines));
  }

  /** Drops the prompts and the answers of a Python session, or the numbers of a listing. */
  private static List<String> withoutMargin(List<String> lines) {
    boolean session = lines.stream().anyMatch(line -> line.startsWith(">>> "));
    Pattern margin = session ? PROMPT : LINE_NUMBER;
    if (!session
        && !lines.stream().allMatch(line -> line.isBlank() || margin.matcher(line).lookingAt())) {
      return lines;
    }
    return lines.stream()
        .map(
            line -> {
              Matcher found = margin.matcher(line);
              return found.lookingAt() ? line.substring(found.end()) : "";
            })
        .toList();
  }

  private static long count(Pattern sign, List<String> lines) {
    return lines.stream().filter(line -> sign.matcher(line).find()).count();
  }

  private static boolean isFence(String line) {
    String text = line.strip();
    return text.startsWith("```") || text.startsWith("~~~");
  }

  private static List<String> fenced(List<String> post) {
    List<String> lines = new ArrayList<>();
    boolean inside = false;
    for (String line : post) {
      inside ^= isFence(line);
      lines.add(inside && !isFence(line) ? line : "");
    }
    // A lone fence at the end closes code whose opening was not copied.
    return lines.stream().allMatch(String::isBlank) ? post : lines;
  }
}
