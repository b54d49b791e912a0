package dev.oledemu.cli.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Declares the functions that a sketch's tabs use before they define them, as the IDE does.
 *
 * <p>It works on the preprocessor's output, where comments, macros and {@code #if} are gone. A
 * prototype goes just before the first use, so that the types that it needs are likeliest to be
 * known.
 */
final class SketchPrototypes {
  private static final Pattern LINE_MARKER = Pattern.compile("# ([0-9]+) (\".*\")[ 0-9]*");
  private static final Pattern TAB = Pattern.compile("(?i)\\.(ino|pde)\"$");
  private static final Pattern LITERAL =
      Pattern.compile(
          "(?s)R\"([^( ]{0,16})\\(.*?\\)\\1\"|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|(?<![0-9])'(?:[^'\\\\\\n]|\\\\.){1,8}'");

  /** Takes a head whose brackets have been emptied. */
  private static final Pattern FUNCTION =
      Pattern.compile(
          "(?<![\\w:~])(?!__attribute__|noexcept|decltype|alignas|throw\\b|operator\\b|void\\b)(\\w++)\\s*+\\(( *+)\\)(?!\\s*[:>])");

  private static final Pattern WORD = Pattern.compile("(?<![\\w.])(?<!->)[A-Za-z_]\\w*+");
  private static final Pattern BLOCK = Pattern.compile("\\)|^\\s*(namespace\\b|extern\\s*$)");
  private static final Pattern TYPE =
      Pattern.compile("\\s*(struct|class|enum|union|typedef|template)\\b");

  /**
   * Something at the top level of a tab.
   *
   * @param start its first character
   * @param headEnd its opening brace or its semicolon
   * @param end the character after its last
   */
  private record Statement(int start, int headEnd, int end) {}

  private final StringBuilder text;

  /** The text with blanks for literals, directives and all that is not in a tab. */
  private final StringBuilder code;

  /** The code with blanks also for what is in round or square brackets. */
  private final StringBuilder outline;

  /** The line marker that would be right for each line of a tab, by where the line starts. */
  private final TreeMap<Integer, String> markers = new TreeMap<>();

  private SketchPrototypes(String preprocessed) {
    text = new StringBuilder(preprocessed);
    code = new StringBuilder(preprocessed);
    keepOnlyTabs(preprocessed);
    LITERAL
        .matcher(code.toString())
        .results()
        .forEach(found -> blank(code, found.start(), found.end()));
    outline = new StringBuilder(code);
    for (int at = 0, depth = 0; at < code.length(); at++) {
      char next = code.charAt(at);
      depth -= next == ')' || next == ']' ? 1 : 0;
      outline.setCharAt(at, depth > 0 ? ' ' : next);
      depth += next == '(' || next == '[' ? 1 : 0;
    }
  }

  static String addTo(String preprocessed) {
    return new SketchPrototypes(preprocessed).declared();
  }

  private void keepOnlyTabs(String preprocessed) {
    String file = "";
    boolean isTab = false;
    int start = 0;
    long number = 1;
    for (String line : preprocessed.split("\n", -1)) {
      Matcher marker = LINE_MARKER.matcher(line);
      if (isTab && !line.startsWith("#")) {
        markers.put(start, "\n# " + number + " " + file + "\n");
      } else {
        blank(code, start, start + line.length());
      }
      number++;
      if (marker.matches()) {
        number = Long.parseLong(marker.group(1));
        file = marker.group(2);
        isTab = TAB.matcher(file).find();
      }
      start += line.length() + 1;
    }
  }

  private String declared() {
    TreeMap<Integer, String> insertions = new TreeMap<>();
    Map<String, Statement> firstUses = new HashMap<>();
    boolean isAmongFunctions = false;
    for (Statement statement : statements()) {
      Matcher function = FUNCTION.matcher(outline).region(statement.start, statement.headEnd);
      boolean declares =
          function.find() && outline.substring(statement.start, function.start()).indexOf('=') < 0;
      boolean defines = declares && outline.charAt(statement.headEnd) == '{';
      Statement user = defines ? firstUses.get(function.group(1)) : null;
      if (user != null) {
        insertions.merge(
            user.start,
            markerAt(statement.start) + takeHead(statement, function) + ";",
            String::concat);
      }
      // A member of an early type may have the name of a function that needs that type.
      isAmongFunctions |= defines;
      if (isAmongFunctions
          || !TYPE.matcher(code).region(statement.start, statement.end).lookingAt()) {
        WORD.matcher(code)
            .region(declares ? function.end(1) : statement.start, statement.end)
            .results()
            .forEach(word -> firstUses.putIfAbsent(word.group(), statement));
      }
    }
    insertions
        .descendingMap()
        .forEach((at, prototypes) -> text.insert(at, prototypes + markerAt(at)));
    return text.toString();
  }

  /**
   * Returns a function's head. Its default arguments are taken from the text, as they may be given
   * only once.
   */
  private String takeHead(Statement statement, Matcher function) {
    String head = text.substring(statement.start, statement.headEnd);
    boolean isDefault = false;
    for (int at = function.start(2), depth = 0; at < function.end(2); at++) {
      char next = code.charAt(at);
      depth += ("({[".indexOf(next) >= 0 ? 1 : 0) - (")}]".indexOf(next) >= 0 ? 1 : 0);
      if (depth == 0 && (next == '=' || next == ',')) {
        isDefault = next == '=';
      }
      if (isDefault && text.charAt(at) != '\n' && isInTab(at)) {
        text.setCharAt(at, ' ');
      }
    }
    return head;
  }

  private List<Statement> statements() {
    List<Statement> statements = new ArrayList<>();
    for (int start = skipBlanks(0); start < outline.length(); ) {
      Statement next = statementAt(start);
      if (next.end > outline.length()) {
        break;
      }
      statements.add(next);
      start = skipBlanks(next.end);
    }
    return statements;
  }

  /** One that is never closed ends beyond the text. */
  private Statement statementAt(int start) {
    int headEnd = -1;
    int at = start;
    for (int depth = 0; at < outline.length(); at++) {
      char next = outline.charAt(at);
      headEnd = headEnd < 0 && (next == '{' || next == ';') ? at : headEnd;
      depth += (next == '{' ? 1 : 0) - (next == '}' ? 1 : 0);
      if (depth == 0
          && headEnd >= 0
          && (next == ';' || (next == '}' && closesBody(start, headEnd, at)))) {
        break;
      }
    }
    return new Statement(start, headEnd, at + 1);
  }

  /** Whether a brace ends a function or a namespace, not a type or a list of values. */
  private boolean closesBody(int start, int headEnd, int brace) {
    int after = skipBlanks(brace + 1);
    boolean goesOn = after < outline.length() && "{,;".indexOf(outline.charAt(after)) >= 0;
    return !goesOn && BLOCK.matcher(outline).region(start, headEnd).find();
  }

  private int skipBlanks(int from) {
    int at = from;
    while (at < outline.length() && Character.isWhitespace(outline.charAt(at))) {
      at++;
    }
    return at;
  }

  private boolean isInTab(int at) {
    return markers.containsKey(text.lastIndexOf("\n", at) + 1);
  }

  private String markerAt(int at) {
    Map.Entry<Integer, String> line = markers.floorEntry(at);
    return line == null ? "" : line.getValue();
  }

  private static void blank(StringBuilder target, int start, int end) {
    for (int at = start; at < end; at++) {
      target.setCharAt(at, ' ');
    }
  }
}
