package dev.oledemu.cli.output.terminal;

import dev.oledemu.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The ways to draw, and what the environment says about them. */
enum Graphics {
  KITTY,
  ITERM2,
  SIXEL,
  TEXT;

  private static final String OVERRIDE = "OLEDEMU_GRAPHICS";

  /** Set by programs that stand between us and the terminal, whose variables they pass on. */
  private static final List<String> GO_BETWEENS =
      List.of("TMUX", "STY", "ZELLIJ", "NVIM", "VIM_TERMINAL", "INSIDE_EMACS");

  /** Set by terminals that may have been started from another, and have its variables too. */
  private static final List<String> OTHER_TERMINALS =
      List.of("TERM_PROGRAM", "XTERM_VERSION", "VTE_VERSION", "KONSOLE_VERSION");

  /** What the user has asked for. */
  static Optional<Graphics> chosen(Map<String, String> variables) {
    String name = variables.getOrDefault(OVERRIDE, "");
    if (name.isEmpty()) {
      return Optional.empty();
    }
    List<String> names = Arrays.stream(values()).map(Text::id).toList();
    if (!names.contains(name)) {
      throw new IllegalArgumentException(Text.unknown(OVERRIDE, name, names));
    }
    return Optional.of(values()[names.indexOf(name)]);
  }

  /** Empty where only the terminal itself can tell. */
  static Optional<Graphics> implied(Map<String, String> variables) {
    String type = variables.getOrDefault("TERM", "");
    String program = variables.getOrDefault("TERM_PROGRAM", "");
    if (type.matches("(screen|tmux|linux).*")
        || anySet(variables, GO_BETWEENS)
        || anySet(variables, List.of("NO_COLOR"))) {
      return Optional.of(TEXT);
    }
    boolean innermost = type.startsWith("xterm") && !anySet(variables, OTHER_TERMINALS);
    if (type.matches("xterm-(kitty|ghostty)")
        || (innermost && variables.containsKey("KITTY_WINDOW_ID"))) {
      return Optional.of(KITTY);
    }
    if (program.matches("iTerm\\.app|WezTerm|mintty")
        || (innermost && variables.getOrDefault("LC_TERMINAL", "").equals("iTerm2"))) {
      return Optional.of(ITERM2);
    }
    return Optional.empty();
  }

  private static boolean anySet(Map<String, String> variables, List<String> names) {
    return names.stream().anyMatch(name -> !variables.getOrDefault(name, "").isEmpty());
  }
}
