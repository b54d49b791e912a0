package dev.oledemu.cli.output;

import static dev.oledemu.cli.output.Replayed.SAMPLES;
import static dev.oledemu.cli.output.Replayed.TWO_PIXELS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.cli.Main;
import dev.oledemu.cli.io.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class TerminalTest {
  private static final String ENTER = "\033[?1049h\033[?25l";
  private static final String LEAVE = "\033[?25h\033[?1049l";

  @Test
  void aPipeGetsPlainHalfBlocks() {
    Terminal pipe = new Terminal(false, false, Map.of("LANG", "C.UTF-8", "TERM", "xterm-256color"));
    List<String> lines = Replayed.on(pipe, TWO_PIXELS).fine().out().lines().toList();
    assertThat(lines).hasSize(32 + 2);
    assertThat(lines.get(1)).isEqualTo("│▀▄" + " ".repeat(126) + "│");
  }

  @Test
  void aDimPictureIsStillLegible() {
    assertThat(Replayed.log(TWO_PIXELS + "cmd 81 00").out())
        .isEqualTo(Replayed.log(TWO_PIXELS).out());
  }

  @Test
  void usesTheColoursThatTheTerminalHas() {
    assertThat(shown("COLORTERM=truecolor")).contains("\033[38;2;255;255;255m\033[48;2;0;0;0m▀");
    assertThat(shown()).contains("\033[38;5;231m\033[48;5;16m▀");
    assertThat(shown("NO_COLOR=1")).doesNotContain("\033").contains("▀▄");
    assertThat(shown("TERM=dumb", "COLORTERM=truecolor")).doesNotContain("\033");
  }

  @Test
  void usesAsciiOutsideAUtf8Locale() {
    assertThat(shown("LC_ALL=C", "TERM=vt100")).contains("|\"o ").matches("\\p{ASCII}*");
  }

  /** The two pixels are braille's dots 1 and 5. */
  @Test
  void fitsANarrowTerminal() {
    assertThat(shown("COLUMNS=80", "NO_COLOR=1")).contains("│⠑" + " ".repeat(63) + "│");
    assertThat(shown("COLUMNS=40", "NO_COLOR=1").lines()).allMatch(line -> line.length() <= 40);
  }

  @Test
  void playRestoresTheTerminalAndLeavesTheLastPicture() {
    Path log = SAMPLES.resolve("hello.oledlog");
    Terminal terminal = terminal("NO_COLOR=1");
    String still = onTerminal(terminal, log).out();
    assertThat(onTerminal(terminal, log, "--play").out()).startsWith(ENTER).endsWith(LEAVE + still);
  }

  @Test
  void playIntoAPipeHasNoEscapes() {
    Path log = SAMPLES.resolve("hello.oledlog");
    assertThat(Replayed.file(log, "--play").fine().out())
        .doesNotContain("\033")
        .endsWith(Replayed.file(log).out());
  }

  @Test
  void badInputFromAProgramRestoresTheTerminal() {
    Replayed run = Replayed.on(terminal(), TWO_PIXELS + "wait 100ms\nnonsense\n", "--play");
    run.assertRefused("standard input:6");
    assertThat(run.out()).startsWith(ENTER).contains(LEAVE);
  }

  /** The program says no more until it has seen five pictures, and then names a time long past. */
  @Test
  void scrollsWhileTheProgramIsSilent() {
    CompletableFuture<Boolean> scrolled = new CompletableFuture<>();
    ByteArrayOutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            if (toString(UTF_8).lines().count() >= 5 * 34) {
              scrolled.complete(true);
            }
          }
        };
    InputStream rest = stream("at 1ms\ncmd 2E A5\n");
    InputStream later =
        new InputStream() {
          @Override
          public int read() throws IOException {
            scrolled.join();
            return rest.read();
          }

          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            scrolled.join();
            return rest.read(bytes, offset, length);
          }
        };
    InputStream program =
        new SequenceInputStream(stream(TWO_PIXELS + "cmd 26 00 00 07 00 00 FF 2F\n"), later);
    assertThat(Replayed.run(program, out, Terminal.NONE, "-", "--play").fine().out().lines())
        .endsWith("|" + "#".repeat(128) + "|", "+" + "-".repeat(128) + "+");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a process cannot be asked to end")
  void aSignalRestoresTheTerminal() throws IOException, InterruptedException {
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Doledemu.terminals=out",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "replay",
            SAMPLES.resolve("hello.oledlog").toString(),
            "--play",
            "--to=100s");
    java.environment().putAll(terminal("NO_COLOR=1").environment());
    Process process = java.start();
    InputStream out = process.getInputStream();
    String start = new String(out.readNBytes(ENTER.length()), UTF_8);
    process.toHandle().destroy();
    assertThat(start + new String(out.readAllBytes(), UTF_8)).startsWith(ENTER).contains(LEAVE);
    assertThat(process.waitFor()).isNotZero();
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  private static Replayed onTerminal(Terminal terminal, Path log, Object... options) {
    return Replayed.run(stream(""), new ByteArrayOutputStream(), terminal, log.toString(), options)
        .fine();
  }

  private static String shown(String... settings) {
    return Replayed.on(terminal(settings), TWO_PIXELS).fine().out();
  }

  private static Terminal terminal(String... settings) {
    Map<String, String> variables =
        new HashMap<>(
            Map.of(
                "TERM", "xterm-256color", "LANG", "en_GB.utf8", "COLUMNS", "140", "LINES", "50"));
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      variables.put(parts[0], parts[1]);
    }
    return new Terminal(true, false, variables);
  }
}
