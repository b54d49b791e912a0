package dev.oledemu.cli.output;

import static dev.oledemu.cli.output.Replayed.FOSC;
import static dev.oledemu.cli.output.Replayed.SAMPLES;
import static dev.oledemu.cli.output.Replayed.TWO_PIXELS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Frame;
import dev.oledemu.Panel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class StillPictureTest {
  private static final int WHITE = 0xFFFFFF;

  private final Path folder;

  StillPictureTest(@TempDir Path folder) {
    this.folder = folder;
  }

  @Test
  void theSampleShowsItsPictureAndNothingIsWrong() throws IOException {
    Path png = folder.resolve("hello.PNG");
    Replayed run = Replayed.file(SAMPLES.resolve("hello.oledlog"), "--style=pixels", "-o", png);
    assertThat(run.fine().err()).isEmpty();
    assertThat(Frame.readPng(png)).isEqualTo(Frame.readPng(SAMPLES.resolve("hello.png")));
  }

  @Test
  void scalesAndTurnsClockwise() throws IOException {
    Frame picture = picture(TWO_PIXELS, "--scale=3", "--rotate=90");
    assertThat(picture.width()).isEqualTo(3 * 64);
    assertThat(picture.litCount()).isEqualTo(2 * 9);
    assertThat(picture.rgb(3 * 63, 2)).isEqualTo(WHITE);
    assertThat(picture.rgb(3 * 62, 5)).isEqualTo(WHITE);
  }

  @Test
  void glassHasGapsFaintUnlitPixelsAndThePanelsColours() throws IOException {
    String panel = "ssd1306-128x64-yellow-blue";
    Frame glass = picture(TWO_PIXELS, "--style=glass", "--panel", panel);
    assertThat(glass.width()).isEqualTo(6 * 128);
    assertThat(glass.rgb(4, 4)).isEqualTo(Panel.named(panel).colour(0));
    assertThat(glass.rgb(5, 4) >> 16).isBetween(1, 127);
    assertThat(glass.rgb(6, 0) >> 16).isBetween(8, 32).isGreaterThan(glass.rgb(11, 0) >> 16);
  }

  /** Half the light is 188 in sRGB, and a quarter is 137. */
  @Test
  void exposureAveragesTheLightBeforeTheMoment() throws IOException {
    String log = TWO_PIXELS + "at 210ms\ncmd +0ns A7\n";
    assertThat(picture(log, "--at=220ms", "--exposure=20ms").rgb(0, 0) & 0xFF).isBetween(187, 188);
    assertThat(picture(log, "--at=240ms", "--exposure=40ms").rgb(0, 0) & 0xFF).isBetween(136, 137);
  }

  @Test
  void exposureRunsOnRatherThanReachIntoTheDisplayOnDelay() throws IOException {
    assertThat(picture(TWO_PIXELS, "--exposure=500ms")).isEqualTo(picture(TWO_PIXELS));
    String restarted = TWO_PIXELS + "at 1s\ncmd AE\nwait 5ms\ncmd AF\n";
    String dim = "cmd 81 20\n";
    assertThat(picture(restarted + dim, "--exposure=500ms")).isEqualTo(picture(TWO_PIXELS + dim));
  }

  /** The vector's three bars are lit in three, two and one of its planes. */
  @Test
  void bitPlanesMakeFourGreys() throws IOException {
    Path vector = SAMPLES.resolveSibling("test-vectors/vectors/ssd1306/grey-planes.oledlog");
    Path png = folder.resolve("greys.png");
    Replayed.file(vector, "--at=237.5ms", "--exposure=75ms", "-o", png).fine();
    assertThat(Arrays.stream(Frame.readPng(png).toArgb()).distinct()).hasSize(4);
  }

  @Test
  void anErrorIsMentionedInOneLine() {
    assertThat(Replayed.file(SAMPLES.resolve("blank.oledlog")).fine().err())
        .hasLineCount(1)
        .contains("1 error, charge-pump-off", "oledemu check");
  }

  @Test
  void aBlackPictureWithNoErrorIsExplained() {
    assertThat(Replayed.log(TWO_PIXELS + "wait 1s\ncmd AE\n").fine().err())
        .hasLineCount(1)
        .contains("the picture is black", "off");
    assertThat(Replayed.log("chip ssd1306\ncmd A1 C8 8D 14 AF\nwait 1s").fine().err())
        .contains("the picture is black", "uninitialised-ram");
    assertThat(Replayed.log(TWO_PIXELS, "--at=50ms").fine().err()).contains("try a later time");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x.jpg  | --scale=1                      | .png, .gif, .html or .vcd
          x.png  | --scale=33                     | from 1 to 32
          x.png  | --scale=0                      | from 1 to 32
          x.png  | --to=1s                        | use --at
          x.png  | --play                         | writes no files
          x.png  | --speed=2                      | for a GIF or --play
          x.png  | --exposure=0                   | from 1ns
          x.png  | --exposure=1ms --style=pixels  | --style light
          x.vcd  | --exposure=1ms                 | a still picture, a GIF or --frames
          x.gif  | --speed=NaN                    | from 0.0001
          x.gif  | --from=2s --to=1s              | before the end
          x.gif  | --from=2s                      | add --to
          x.gif  | --at=1s --to=1s                | one of them
          x.gif  | --to=601s                      | limited to 600 s
          x.gif  | --to=61s --exposure=10ms       | limited to 60 s
          x.html | --to=601s                      | limited to 600 s
          x.html | --to=100s --fosc=10MHz         | limited to 200,000 scanned frames
          x.vcd  | --from=0 --to=11s              | limited to 10 s
          """)
  void refusesAndWritesNothing(String name, String options, String message) {
    Stream<String> output = Stream.of("-o", folder.resolve(name).toString());
    Replayed.log(TWO_PIXELS, Stream.concat(output, Stream.of(options.split(" "))).toArray())
        .assertRefused(message);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void neverWritesOverTheInput() throws IOException {
    Path log = Files.writeString(folder.resolve("log.vcd"), TWO_PIXELS);
    Replayed.file(log, "-o", log).assertRefused("this is the input");
    assertThat(log).hasContent(TWO_PIXELS);
  }

  @ParameterizedTest
  @CsvSource({"png", "gif", "html", "vcd"})
  void theSameInputGivesTheSameBytes(String extension) {
    Path first = folder.resolve("first." + extension);
    Path second = folder.resolve("second." + extension);
    Replayed.log(TWO_PIXELS, "-o", first).fine();
    Replayed.log(TWO_PIXELS, "-o", second).fine();
    assertThat(second).isNotEmptyFile().hasSameBinaryContentAs(first);
  }

  private Frame picture(String log, String... options) throws IOException {
    Path png = folder.resolve("out.png");
    Replayed.log(log, Stream.concat(Stream.of(FOSC, "-o", png), Stream.of(options)).toArray())
        .fine();
    return Frame.readPng(png);
  }
}
