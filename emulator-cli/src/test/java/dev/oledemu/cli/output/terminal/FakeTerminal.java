package dev.oledemu.cli.output.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledemu.Frame;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.io.Terminal;
import dev.oledemu.cli.io.Tty;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A terminal of 80 by 24 characters, with answers and keys that a test chooses. */
final class FakeTerminal implements Tty {
  /** Characters of 10 by 20 pixels, and no sixel. */
  static final String PLAIN = "\033[6;20;10t\033[?62;22c";

  static final String SIXEL = "\033[6;20;10t\033[?62;4;22c";

  final List<String> questions = new ArrayList<>();
  final ByteArrayOutputStream errors = new ByteArrayOutputStream();
  boolean onOutput = true;
  @Nullable Keyboard keys;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final String answer;
  private final Map<String, String> variables =
      new HashMap<>(
          Map.of("TERM", "xterm-256color", "LANG", "C.UTF-8", "COLUMNS", "80", "LINES", "24"));

  FakeTerminal(String answer, String... settings) {
    this.answer = answer;
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      variables.put(parts[0], parts[1]);
    }
  }

  Console console(String input) {
    return new Console(
        new ByteArrayInputStream(input.getBytes(UTF_8)),
        out,
        errors,
        new Terminal(onOutput, false, variables, this));
  }

  String still(Frame picture) {
    Console console = console("");
    StillPicture.print(picture, console);
    console.flush();
    return written();
  }

  String written() {
    return out.toString(UTF_8);
  }

  @Override
  public String ask(Console console, String queries) {
    questions.add(queries);
    return answer;
  }

  @Override
  public Optional<Keyboard> keyboard(Console console) {
    return Optional.ofNullable(keys);
  }
}
