package dev.oledemu.cli.output.terminal;

import dev.oledemu.cli.io.Terminal;
import dev.oledemu.cli.io.Window;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What standard output can show.
 *
 * @param movesCursor whether a picture can be redrawn in place
 */
record Abilities(Ink ink, boolean unicode, boolean movesCursor, int columns, int rows) {
  static final int UNLIMITED = Integer.MAX_VALUE;

  private static final int USUAL_COLUMNS = 80;
  private static final int USUAL_ROWS = 24;

  static Abilities of(Terminal terminal) {
    Map<String, String> variables = terminal.environment();
    boolean unicode = isUnicode(variables);
    if (!terminal.onOutput()) {
      return new Abilities(Ink.NONE, unicode, false, UNLIMITED, UNLIMITED);
    }
    String type = variables.getOrDefault("TERM", isWindowsTerminal(variables) ? "direct" : "");
    boolean capable = !type.isEmpty() && !type.equals("dumb");
    Window window = Window.of(terminal);
    int columns = window.columns().orElse(USUAL_COLUMNS);
    int rows = window.rows().orElse(USUAL_ROWS);
    return new Abilities(
        capable ? ink(type, variables) : Ink.NONE, unicode, capable, columns, rows);
  }

  private static Ink ink(String type, Map<String, String> variables) {
    if (!variables.getOrDefault("NO_COLOR", "").isEmpty()) {
      return Ink.NONE;
    }
    if (variables.getOrDefault("COLORTERM", "").matches("truecolor|24bit")
        || type.endsWith("direct")) {
      return Ink.TRUE_COLOUR;
    }
    return type.contains("256") ? Ink.INDEXED : Ink.NONE;
  }

  private static boolean isUnicode(Map<String, String> variables) {
    for (String name : List.of("LC_ALL", "LC_CTYPE", "LANG")) {
      String locale = variables.getOrDefault(name, "");
      if (!locale.isEmpty()) {
        return locale.toLowerCase(Locale.ROOT).replace("-", "").contains("utf8");
      }
    }
    return false;
  }

  private static boolean isWindowsTerminal(Map<String, String> variables) {
    return variables.containsKey("WT_SESSION");
  }
}
