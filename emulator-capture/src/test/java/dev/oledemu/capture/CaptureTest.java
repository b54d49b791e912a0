package dev.oledemu.capture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Display;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Rule;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaptureTest {
  private static final String LOG = "chip ssd1306\nbus i2c\ni2c 3C 00 A1 C8 8D 14 AF\ndata 01\n";

  @TempDir Path folder;

  @Test
  void playsOnTheDisplayThatItNames() throws IOException {
    try (Capture capture = Capture.open(Files.writeString(folder.resolve("a.txt"), LOG))) {
      Display display = capture.display().build();
      capture.playOn(display);

      assertThat(capture.format()).isEqualTo("oledlog");
      assertThat(capture.bus()).isEqualTo(Bus.I2C);
      assertThat(capture.notes()).isEmpty();
      assertThat(display.frame().toArgb()).startsWith(0xFFFFFFFF, 0xFF000000);
    }
  }

  @Test
  void choicesOverrideTheHeader() throws IOException {
    try (Capture capture =
        Capture.builder().panel("ssd1306-128x32").address(0x3D).open("pipe", stream(LOG))) {
      assertThat(capture.panel().height()).isEqualTo(32);
      assertThat(capture.diagnose().findings().get(0).rule()).isEqualTo(Rule.WRONG_ADDRESS);
    }
  }

  @Test
  void eachNoteIsHeardOnce() throws IOException {
    List<String> heard = new ArrayList<>();
    try (Capture capture =
        Capture.builder().onNote(heard::add).open("pipe", stream("i2c 3C 00 AF\ni2c 3D 00 AF\n"))) {
      capture.playOn(capture.display().build());
      capture.diagnose();

      assertThat(heard)
          .hasSize(2)
          .isEqualTo(capture.notes())
          .last()
          .asString()
          .contains("two displays");
    }
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }
}
