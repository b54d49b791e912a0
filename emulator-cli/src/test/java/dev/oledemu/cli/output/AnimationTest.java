package dev.oledemu.cli.output;

import static dev.oledemu.cli.output.Replayed.FOSC;
import static dev.oledemu.cli.output.Replayed.TWO_PIXELS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.oledemu.Frame;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

final class AnimationTest {
  /** Dark until the frame that ends at 110 ms, and inverted from the one that ends at 510 ms. */
  private static final String INVERTS = TWO_PIXELS + "at 500ms\ncmd +0ns A7\nat 800ms\n";

  private static final String SCROLLS = TWO_PIXELS + "cmd 26 00 00 07 00 00 FF 2F\n";

  private final Path folder;

  private record Shown(Frame picture, int centiseconds) {}

  AnimationTest(@TempDir Path folder) {
    this.folder = folder;
  }

  @Test
  void unchangedFramesAreMergedAndKeepTheirTimes() throws IOException {
    List<Shown> gif = gif(INVERTS, FOSC, "--to=800ms");
    assertThat(gif).extracting(Shown::centiseconds).containsExactly(11, 40, 29);
    assertThat(gif).extracting(shown -> shown.picture().litCount()).containsExactly(0, 2, 8190);
  }

  @Test
  void fromAndSpeedChooseAndStretchAPart() throws IOException {
    assertThat(gif(INVERTS, FOSC, "--from=405ms", "--to=600ms", "--speed=0.1"))
        .extracting(Shown::centiseconds)
        .containsExactly(105, 90);
  }

  /** The scroll steps every 18.68 ms, which is less than a viewer will show. */
  @Test
  void roundingNeverAddsUpAndNoDelayIsTooShort() throws IOException {
    for (int length : List.of(2, 3, 4, 5, 7, 301)) {
      List<Shown> gif = gif(SCROLLS, "--from=1s", "--to=" + (1000 + 10 * length) + "ms");
      assertThat(gif).allMatch(shown -> shown.centiseconds() >= 2);
      assertThat(gif.stream().mapToInt(Shown::centiseconds).sum()).isEqualTo(length);
      assertThat(gif.size()).isGreaterThanOrEqualTo(length / 3);
    }
  }

  @Test
  void aLogThatOnlyDrawsDoesNotFlashBy() throws IOException {
    assertThat(gif(TWO_PIXELS, FOSC)).extracting(Shown::centiseconds).containsExactly(11, 89);
  }

  @Test
  void eachPictureIsAveragedOverItsTrailingExposure() throws IOException {
    String late = TWO_PIXELS + "at 2600ms\ncmd +0ns A7\n";
    List<Shown> gif = gif(late, FOSC, "--to=3s", "--exposure=100ms");
    assertThat(gif.stream().map(shown -> shown.picture().rgb(9, 9) & 0xFF).distinct())
        .isSorted()
        .hasSizeBetween(6, 7)
        .startsWith(0)
        .endsWith(255);
  }

  @Test
  void thousandsOfColoursStayClose() throws IOException {
    StringBuilder log = new StringBuilder("panel ssd1331-96x64\nstart running\ndata");
    for (int pixel = 0; pixel < 96 * 64; pixel++) {
      log.append(" %02X %02X".formatted(pixel * 10 >> 8, pixel * 10 & 0xFF));
    }
    Frame picture = gif(log.toString(), "--style=pixels", "--from=1s", "--to=2s").get(0).picture();
    for (int pixel = 0; pixel < 96 * 64; pixel++) {
      int green = (pixel * 10 >> 5 & 0x3F) * 255 / 63;
      assertThat(picture.rgb(pixel % 96, pixel / 96) >> 8 & 0xFF).isBetween(green - 36, green + 36);
    }
  }

  @Test
  void theRealCaptureMovesAndEndsWithItsPicture() throws IOException {
    String reference = System.getProperty("oledemu.reference", "");
    assumeFalse(reference.isEmpty(), "needs -Doledemu.reference");
    Path captures = Path.of(reference, "captures");
    Path file = folder.resolve("real.gif");
    Replayed.file(captures.resolve("ssd1306-i2c.sr"), "--style=pixels", "-o", file).fine();
    List<Frame> pictures = read(file).stream().map(Shown::picture).toList();
    assertThat(pictures.stream().distinct().count()).as("eleven letters rotate").isGreaterThan(11);
    assertThat(pictures).endsWith(Frame.readPng(captures.resolve("ssd1306-i2c.png")));
  }

  @Test
  void framesHaveAnIndexOfExactTimes() throws IOException {
    Path frames = folder.resolve("frames");
    Replayed.log(INVERTS, FOSC, "--frames", frames, "--from=15ms", "--to=800ms").fine();
    assertThat(frames.resolve("index.csv"))
        .hasContent(
            """
            file,timeNs,durationNs
            frame-00000.png,15000000,95000000
            frame-00001.png,110000000,400000000
            frame-00002.png,510000000,290000000
            """);
    assertThat(Frame.readPng(frames.resolve("frame-00001.png")).litCount()).isEqualTo(2);
  }

  @Test
  void framesReplaceOnlyTheirOwnFiles() throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "mine");
    Replayed.log(INVERTS, FOSC, "--frames", folder).fine();
    Replayed.log(TWO_PIXELS, FOSC, "--frames", folder).fine();
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("notes.txt", "index.csv", "frame-00000.png", "frame-00001.png");

    Path foreign = Files.writeString(folder.resolve("frame-00002.png"), "mine");
    Replayed.log(INVERTS, FOSC, "--frames", folder).assertRefused("not written by --frames");
    assertThat(foreign).hasContent("mine");
  }

  @Test
  void badInputLeavesNoFrames() {
    Replayed.log(INVERTS + "nonsense", "--frames", folder.resolve("new")).assertRefused("nonsense");
    assertThat(folder).isEmptyDirectory();
  }

  private List<Shown> gif(String log, String... options) throws IOException {
    Path file = folder.resolve("out.gif");
    Replayed.log(log, Stream.concat(Stream.of("-o", file), Stream.of(options)).toArray()).fine();
    return read(file);
  }

  /** Lays each rectangle over the picture before it, as a viewer does. */
  private static List<Shown> read(Path file) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
      reader.setInput(in);
      int width = reader.getWidth(0);
      int[] pixels = new int[width * reader.getHeight(0)];
      List<Shown> all = new ArrayList<>();
      for (int i = 0; i < reader.getNumImages(true); i++) {
        Element tags =
            (Element) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
        int left = number(tags, "ImageDescriptor", "imageLeftPosition");
        int top = number(tags, "ImageDescriptor", "imageTopPosition");
        BufferedImage part = reader.read(i);
        part.getRGB(0, 0, part.getWidth(), part.getHeight(), pixels, top * width + left, width);
        Frame picture = Frame.of(width, pixels.length / width, pixels);
        all.add(new Shown(picture, number(tags, "GraphicControlExtension", "delayTime")));
      }
      return all;
    }
  }

  private static int number(Element tags, String tag, String attribute) {
    return Integer.parseInt(
        ((Element) tags.getElementsByTagName(tag).item(0)).getAttribute(attribute));
  }
}
