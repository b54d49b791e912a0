package dev.oledemu.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.cli.Main;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.io.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** One run of {@code oledemu replay}. */
record Replayed(int status, String out, String err) {
  static final Path SAMPLES = Path.of(System.getProperty("oledemu.root"), "samples");

  /**
   * An upright display that is switched on at time 0, with frames of exactly 10 ms: 64 rows of 54
   * clocks at {@link #FOSC}. Words take 8 ns. The pixels (0, 0) and (1, 1) are lit.
   */
  static final String TWO_PIXELS =
      """
      panel ssd1306-128x64
      clock 1GHz
      cmd +0ns A1 C8 8D 14 81 FF AF
      data 01 02
      """;

  static final String FOSC = "--fosc=345600";

  static Replayed log(String log, Object... options) {
    return on(Terminal.NONE, log, options);
  }

  static Replayed on(Terminal terminal, String log, Object... options) {
    InputStream in = new ByteArrayInputStream(log.getBytes(StandardCharsets.UTF_8));
    return run(in, new ByteArrayOutputStream(), terminal, "-", options);
  }

  static Replayed file(Path file, Object... options) {
    InputStream none = InputStream.nullInputStream();
    return run(none, new ByteArrayOutputStream(), Terminal.NONE, file.toString(), options);
  }

  static Replayed run(
      InputStream in,
      ByteArrayOutputStream out,
      Terminal terminal,
      String file,
      Object... options) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] args =
        Stream.concat(Stream.of("replay", file), Arrays.stream(options).map(Object::toString))
            .toArray(String[]::new);
    int status = Main.run(new Console(in, out, err, terminal), args);
    return new Replayed(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  Replayed fine() {
    assertThat(status).as(err).isZero();
    return this;
  }

  void assertRefused(String message) {
    assertThat(status).isEqualTo(2);
    assertThat(err).contains(message).doesNotContain("Exception").hasLineCount(1);
  }
}
