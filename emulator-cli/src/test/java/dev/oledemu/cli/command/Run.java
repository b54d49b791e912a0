package dev.oledemu.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.oledemu.cli.Main;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.io.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** One run of the command line. */
record Run(int status, String out, String err) {
  static Run of(Object... args) {
    return withInput("", args);
  }

  static Run withInput(String input, Object... args) {
    return on(Terminal.NONE, input, args);
  }

  static Run on(Terminal terminal, String input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err, terminal);
    int status =
        Main.run(console, Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    return new Run(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  void assertRefused(String message) {
    assertThat(status).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(out).isEmpty();
    assertThat(err).contains(message).doesNotContain("Exception");
    assertThat(err.lines().filter(line -> !line.contains("assumed"))).hasSize(1);
  }
}
