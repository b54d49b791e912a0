package dev.oledemu.cli.output.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Frame;
import dev.oledemu.cli.Main;
import dev.oledemu.cli.io.Tty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class PlaybackTest {
  /** Frames take 10 ms, and from 100 ms on. One more pixel is lit in each of three frames. */
  private static final String LOG =
      """
      panel ssd1306-128x64
      clock 1GHz
      cmd +0ns A1 C8 8D 14 81 FF AF
      at 209ms
      data 01
      at 219ms
      data 01
      at 229ms
      data 01
      """;

  private final FakeTerminal terminal = new FakeTerminal(FakeTerminal.PLAIN, "TERM=xterm-kitty");

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {".", "\033[C", "\033OC"})
  void aStepShowsTheNextChange(String step) throws IOException {
    Typist typist = new Typist(" " + step + step + step + "q");
    play(file(), "--to=1000s");
    assertThat(litPixels()).containsExactly(0, 1, 2, 3, 3);
    assertThat(captions())
        .filteredOn(it -> it.group(2).equals("paused"))
        .extracting(it -> it.group(1))
        .containsExactly("0.000", "0.220", "0.230", "0.240");
    assertThat(terminal.written()).containsSubsequence(Keys.HINT, "a=d,d=I", "\033[?1049l");
    assertThat(typist.closed).isTrue();
  }

  @Test
  void aProgramIsSteppedToo() {
    Typist typist = new Typist(" .q");
    play("-", "--to=1000s");
    assertThat(litPixels()).hasSize(3).startsWith(0).last().isNotEqualTo(0);
    assertThat(typist.closed).isTrue();
  }

  @Test
  void spacePlaysOnToTheEnd() throws IOException {
    Typist typist = new Typist("  ");
    play(file(), "--to=300ms");
    assertThat(captions())
        .extracting(it -> it.group(1) + it.group(2))
        .containsSubsequence("0.000paused", "0.300");
    assertThat(typist.closed).isTrue();
  }

  @Test
  void withoutAKeyboardThereIsNoHint() throws IOException {
    play(file(), "--to=300ms");
    assertThat(terminal.written()).contains("0.300 s").doesNotContain(Keys.HINT);
  }

  @Test
  void aPipeLeavesTheKeyboardAlone() throws IOException {
    Typist typist = new Typist("q");
    terminal.onOutput = false;
    play(file(), "--to=300ms");
    assertThat(typist.keys).hasSize(1);
  }

  @Test
  void otherEscapeSequencesAreNoKeys() {
    Queue<Integer> bytes = new ArrayDeque<>("\033OQ\033[1;5Cx\033.".chars().boxed().toList());
    Keys keys = new Keys(() -> bytes.isEmpty() ? -1 : bytes.remove());
    assertThat(List.of(keys.poll(), keys.poll())).containsExactly(Keys.Key.STEP, Keys.Key.NONE);
  }

  private String file() throws IOException {
    return Files.writeString(folder.resolve("dots.oledlog"), LOG).toString();
  }

  private void play(String file, String end) {
    int status = Main.run(terminal.console(LOG), "replay", file, "--play", "--fosc=345600", end);
    assertThat(status).as("%s", terminal.errors).isZero();
  }

  /** In the top row of each image, whose pixels are six times as large. */
  private List<Integer> litPixels() {
    return Images.in(terminal.written()).stream().map(PlaybackTest::litPixels).toList();
  }

  private static int litPixels(Frame image) {
    return (int) IntStream.range(0, 128).filter(x -> image.isLit(1 + 6 * x, 1)).count();
  }

  private List<MatchResult> captions() {
    return Images.all("(\\d+\\.\\d{3}) s(?:  |)([a-z]*)", terminal.written());
  }

  /** Waits for each step to end before the next key. */
  private final class Typist implements Tty.Keyboard {
    final Queue<Integer> keys;
    boolean closed;
    private int lengthAtStep = -1;

    Typist(String text) {
      keys = new ArrayDeque<>(text.chars().boxed().toList());
      terminal.keys = this;
    }

    @Override
    public int poll() {
      String written = terminal.written();
      if (keys.isEmpty() || (lengthAtStep >= 0 && written.indexOf(" paused ", lengthAtStep) < 0)) {
        return -1;
      }
      int key = keys.remove();
      lengthAtStep = key == '.' || key == 'C' ? written.length() : -1;
      return key;
    }

    @Override
    public void close() {
      closed = true;
    }
  }
}
