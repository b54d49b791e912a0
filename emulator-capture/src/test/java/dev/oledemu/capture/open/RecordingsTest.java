package dev.oledemu.capture.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.capture.file.Recording;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.model.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordingsTest {
  @TempDir Path folder;

  @Test
  void aLogIsKnownByItsContentAndPlaysManyTimes() throws IOException {
    Path file = Files.writeString(folder.resolve("x.csv"), "# title\n\nchip ssd1306\ncmd AF\n");
    Played played = new Played();
    try (Opened opened = Recordings.open(file, file.toString(), played.options())) {
      opened.recording().play(played);
      opened.recording().play(played);
    }
    assertThat(played.traffic()).isEqualTo("cmd AF AF");
  }

  @Test
  void gzipIsUnpackedFromAFileOrAPipe() throws IOException {
    byte[] packed = gzip("data 55\n");
    assertThat(new Played().play(packed).traffic()).isEqualTo("data 55");
    assertThat(new Played().play(Files.write(folder.resolve("a"), packed)).traffic())
        .isEqualTo("data 55");
  }

  @Test
  void gzipThatIsCutOffPlaysWithANoteAndDamagedGzipIsRefused() throws IOException {
    byte[] packed = gzip("data 55\n");
    Played cut = new Played().play(Arrays.copyOf(packed, packed.length - 4));
    assertThat(cut.traffic()).isEqualTo("data 55");
    assertThat(cut.notes()).contains("cut off");
    packed[packed.length - 6] ^= 1;
    assertThatThrownBy(() -> new Played().play(packed)).hasMessageContaining("damaged");
  }

  @Test
  void theSpoolHasALimitAndIsRemoved() throws IOException {
    InputStream bomb = new ByteArrayInputStream(gzip("0".repeat(3 << 20)));
    assertThatThrownBy(() -> Spool.of("bomb", bomb, 1 << 20, note -> {}))
        .hasMessageContaining("limit of 1 MB");
    Spool spool = Spool.of("pipe", new ByteArrayInputStream(new byte[5]), 5, note -> {});
    assertThat(spool.path()).hasSize(5);
    spool.close();
    assertThat(spool.path()).doesNotExist();
  }

  @Test
  void aFollowedLogPlaysOnce() throws IOException {
    Played played = new Played();
    byte[] log = "i2c 3C 00 AF\n".getBytes(StandardCharsets.UTF_16);
    Recording capture =
        Recordings.follow("-", new ByteArrayInputStream(log), played.options()).recording();
    capture.play(played);
    assertThat(played.traffic()).isEqualTo("i2c 3C 00 AF");
    assertThatThrownBy(() -> capture.play(played)).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void whatIsNotAFileWithContentIsExplained() throws IOException {
    assertThatThrownBy(() -> new Played().play(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> new Played().play(folder.resolve("gone")))
        .hasMessageContaining("gone: no such file");
    assertThatThrownBy(() -> Played.of("")).hasMessageStartingWith("standard input: it is empty");
    assertThatThrownBy(() -> new Played().format("doc").play("cmd AF"))
        .hasMessageContaining(String.join(", ", Recordings.formatIds()));
  }

  @Test
  void aFileNamedAsALogIsReadAsOneForItsError() throws IOException {
    Path file = Files.writeString(folder.resolve("a.oledlog"), "# x\ndta 00 FF\n");
    assertThatThrownBy(() -> new Played().play(file))
        .hasMessageContaining("a.oledlog:2: 'dta' is not a statement");
  }

  @ParameterizedTest
  @CsvSource({"89504e470d0a1a0a,picture", "ffd8ffe0,picture", "255044462d,PDF", "7f454c46,program"})
  void otherFilesAreRefusedEvenAtTheSizeOfAFrame(String magic, String kind) {
    byte[] file = Arrays.copyOf(HexFormat.of().parseHex(magic), 1024);
    assertThatThrownBy(() -> new Played().play(file)).hasMessageContaining(kind);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Dear Abe,\nthe display is dead.\n",
        "year,sales\n2023,15\n2024,17\n",
        "D1\n1\n0\n1\n0\n1\n0\n1\n0\n1\n0\n1\n",
        "{\"a\": [1, 2, 3]}\n",
        "<html><body>00</body></html>\n"
      })
  void otherTextIsRefused(String text) {
    assertThatThrownBy(() -> Played.of(text)).isInstanceOf(BadInputException.class);
  }

  @Test
  void noiseIsRefused() {
    byte[] noise = new byte[5000];
    new Random(1).nextBytes(noise);
    assertThatThrownBy(() -> new Played().play(noise)).hasMessageContaining("binary-commands");
  }

  @Test
  void anEndlessLineIsRefused() {
    assertThatThrownBy(() -> Played.of("AE\n" + "0".repeat(TextInput.MAX_LINE + 1)))
        .hasMessageContaining(":2: the line is longer than the limit of 4 million");
    assertThatThrownBy(() -> Played.of("AE ".repeat(400_000)))
        .hasMessageContaining(":1: the line is longer than the limit of 1 million");
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return packed.toByteArray();
  }
}
