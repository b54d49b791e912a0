package dev.oledemu.cli.output.terminal;

import static dev.oledemu.cli.output.terminal.FakeTerminal.PLAIN;
import static dev.oledemu.cli.output.terminal.FakeTerminal.SIXEL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.oledemu.Frame;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class PixelsTest {
  private static final String KITTY = "\033_G";

  /** Its levels are multiples of 20%, which sixel has exactly, in 216 colours. */
  private static final Frame NOISE = noise(1, 51);

  /** 21 rows of 20 pixels hold 64 pixels six times, and 80 columns of 10 hold 96 eight times. */
  @ParameterizedTest
  @ValueSource(strings = {"kitty", "iterm2", "sixel"})
  void aStillIsTheFrameEnlargedByAWholeFactor(String protocol) {
    List<Frame> images =
        Images.in(new FakeTerminal(PLAIN, "OLEDEMU_GRAPHICS=" + protocol).still(NOISE));
    assertThat(images).hasSize(1);
    assertEnlarged(images.get(0), NOISE, 6, 0);
  }

  @Test
  void sixelKeepsToTheTerminalsLimits() {
    Frame picture = noise(2, 1);
    String limits = SIXEL + "\033[?1;0;64S\033[?2;0;300;300S";
    Frame image = Images.in(new FakeTerminal(limits).still(picture)).get(0);
    assertThat(Arrays.stream(image.toArgb()).distinct().count()).isLessThanOrEqualTo(64);
    assertEnlarged(image, picture, 3, 64);
  }

  /** These are the answers of Debian's xterm, with characters of 9 by 19 pixels. */
  @Test
  void theLargestSixelImageStandsInForTheWindow() {
    String xterm = "\033[?1;0;1024S\033[?2;0;720;456S\033[?63;1;2;4;6;9;15;16;22;28c";
    assertEnlarged(Images.in(new FakeTerminal(xterm).still(NOISE)).get(0), NOISE, 6, 0);
  }

  @Test
  void iterm2CountsInPoints() {
    String retina = "\033]1337;ReportCellSize=17.0;7.0;2.0\033\\" + PLAIN;
    String output = new FakeTerminal(retina, "TERM_PROGRAM=iTerm.app").still(NOISE);
    assertEnlarged(Images.in(output).get(0), NOISE, 11, 0);
  }

  @Test
  void aPictureThatIsTooLargeIsShrunk() {
    Frame image =
        Images.in(new FakeTerminal(PLAIN, "TERM=xterm-kitty", "COLUMNS=6").still(NOISE)).get(0);
    assertThat(image.width()).isEqualTo(48 + 2);
  }

  @ParameterizedTest
  @CsvSource({
    "TERM=xterm-kitty, _G",
    "TERM=xterm-ghostty, _G",
    "KITTY_WINDOW_ID=1, _G",
    "KITTY_WINDOW_ID=1 XTERM_VERSION=379, P",
    "TERM_PROGRAM=WezTerm, ]1337",
    "LC_TERMINAL=iTerm2, ]1337",
    "LC_TERMINAL=iTerm2 TERM_PROGRAM=vscode, P",
    "TERM=foot, P",
    "TMUX=1 OLEDEMU_GRAPHICS=sixel, P"
  })
  void theEnvironmentComesBeforeTheAnswer(String settings, String start) {
    assertThat(new FakeTerminal(SIXEL, settings.split(" ", -1)).still(NOISE))
        .startsWith("\033" + start);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TMUX=1",
        "STY=1",
        "TERM=screen-256color",
        "TERM=tmux-256color",
        "TERM=dumb",
        "NO_COLOR=1",
        "OLEDEMU_GRAPHICS=text"
      })
  void someTerminalsGetTextAndAreNotAsked(String setting) {
    FakeTerminal terminal = new FakeTerminal(SIXEL, "KITTY_WINDOW_ID=1", setting);
    assertThat(Images.in(terminal.still(NOISE))).isEmpty();
    assertThat(terminal.questions).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", PLAIN, "\033[6;20;10t\033[?4;6c", "\033[?62;4c", "\033[6;0;0t\033[?62;4c"})
  void sixelNeedsBothTheFeatureAndASize(String answer) {
    assertThat(Images.in(new FakeTerminal(answer).still(NOISE))).isEmpty();
  }

  @Test
  void aPipeNeverGetsPixels() {
    FakeTerminal pipe = new FakeTerminal(SIXEL, "OLEDEMU_GRAPHICS=kitty");
    pipe.onOutput = false;
    assertThat(pipe.still(NOISE)).doesNotContain("\033");
    assertThat(pipe.questions).isEmpty();
  }

  @Test
  void aWrongChoiceIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new FakeTerminal(PLAIN, "OLEDEMU_GRAPHICS=png").still(NOISE))
        .withMessage("unknown OLEDEMU_GRAPHICS 'png'; use one of kitty, iterm2, sixel, text");
  }

  /** Half of the rows, less a spare one, hold 64 pixels three times. */
  @Test
  void theInsetReplacesItsImageAndAsksOnlyAtFirst() {
    FakeTerminal terminal = new FakeTerminal(PLAIN, "TERM=xterm-kitty");
    Frame second = noise(3, 1);
    try (Inset inset = new Inset(terminal.console(""))) {
      terminal.questions.clear();
      inset.show(NOISE);
      inset.show(second);
    }
    String output = terminal.written();
    assertEnlarged(Images.in(output).get(1), second, 3, 0);
    List<String> ids = Images.all(",i=(\\d+)", output).stream().map(id -> id.group(1)).toList();
    assertThat(ids).hasSize(3).containsOnly(ids.get(0));
    assertThat(output).containsSubsequence("\033[14;1H" + KITTY, "\033[1;13r", "a=d,d=I", "\033[r");
    assertThat(terminal.questions).isEmpty();
  }

  @Test
  void theInsetIsTextWhereImagesWouldLeaveATrail() {
    FakeTerminal terminal = new FakeTerminal(SIXEL);
    new Inset(terminal.console("")).show(NOISE);
    assertThat(terminal.written()).isNotEmpty().doesNotContain("\033P");
  }

  /** The image has an outline of one pixel. */
  private static void assertEnlarged(Frame image, Frame picture, int factor, int tolerance) {
    assertThat(List.of(image.width(), image.height()))
        .containsExactly(picture.width() * factor + 2, picture.height() * factor + 2);
    int worst = 0;
    for (int y = 0; y < picture.height() * factor; y++) {
      for (int x = 0; x < picture.width() * factor; x++) {
        for (int shift = 0; shift < 24; shift += 8) {
          int got = image.rgb(x + 1, y + 1) >> shift & 0xFF;
          int wanted = picture.rgb(x / factor, y / factor) >> shift & 0xFF;
          worst = Math.max(worst, Math.abs(got - wanted));
        }
      }
    }
    assertThat(worst).isLessThanOrEqualTo(tolerance);
  }

  private static Frame noise(long seed, int step) {
    Random random = new Random(seed);
    int[] pixels = new int[96 * 64];
    for (int i = 0; i < 3 * pixels.length; i++) {
      pixels[i / 3] = pixels[i / 3] << 8 | random.nextInt(255 / step + 1) * step;
    }
    return Frame.of(96, 64, pixels);
  }
}
