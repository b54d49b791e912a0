package dev.oledemu.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.cli.io.Console;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeypadTest {
  @TempDir private Path folder;

  /** A slash stands for Enter, and u is the key of line 12. */
  @ParameterizedTest
  @CsvSource({"uu, 12 12", "17/, 17", "gpio17//u/, 17 17 12 17", "1 7/, 7", "/x/17, ''"})
  void keysPressButtons(String typed, String pins) throws IOException {
    ByteArrayInputStream keys =
        new ByteArrayInputStream(typed.replace('/', '\n').getBytes(StandardCharsets.US_ASCII));
    Program program = new LinuxProgram(List.of("menu"));

    new Keypad(keys::read, Map.of('u', "12"), program, new Buttons(folder), Console.silent())
        .poll(1_000_000_000);

    assertThat(
            Files.readString(Buttons.fileIn(folder))
                .replace(" 1030000000 1130000000\n", " ")
                .strip())
        .isEqualTo(pins);
  }
}
