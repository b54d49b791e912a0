package dev.oledemu.diagnosis.rules.update;

import static dev.oledemu.diagnosis.rules.Logs.COLOUR;
import static dev.oledemu.diagnosis.rules.Logs.FRAME;
import static dev.oledemu.diagnosis.rules.Logs.I2C;
import static dev.oledemu.diagnosis.rules.Logs.MONO;
import static dev.oledemu.diagnosis.rules.Logs.NARROW;
import static dev.oledemu.diagnosis.rules.Logs.WINDOW;
import static dev.oledemu.diagnosis.rules.Logs.art;
import static dev.oledemu.diagnosis.rules.Logs.artBytes;
import static dev.oledemu.diagnosis.rules.Logs.block;
import static dev.oledemu.diagnosis.rules.Logs.data;
import static dev.oledemu.diagnosis.rules.Logs.fill;
import static dev.oledemu.diagnosis.rules.Logs.ramp;
import static dev.oledemu.diagnosis.rules.Logs.window;
import static dev.oledemu.diagnosis.rules.Verdict.assertRight;

import dev.oledemu.Art;
import dev.oledemu.diagnosis.rules.Verdict;
import dev.oledemu.model.Rule;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LongUpdateTest {
  private static Verdict verdict(String statements) throws IOException {
    return Verdict.of(Rule.LONG_UPDATE, statements);
  }

  @Test
  void bytesAfterAFrameAreLeftOut() throws IOException {
    verdict(MONO + WINDOW + FRAME + "data E1 E2;")
        .says("1026 bytes, 2 too many", "columns 0-127 of pages 0-7")
        .doesNotSay("transfers")
        .marks("E1 E2")
        .mendsTo(MONO + WINDOW + FRAME);
  }

  @Test
  void theHeaderOfABitmapIsFoundByTheSmootherPicture() throws IOException {
    verdict(MONO + WINDOW + "data E1 E2 E3 E4;" + FRAME)
        .marks("E1 E2 E3 E4")
        .mendsTo(MONO + WINDOW + FRAME);
  }

  @Test
  void aByteBeforeAColourPictureIsFoundToo() throws IOException {
    String shades =
        data(IntStream.range(0, 512).map(i -> i % 2 == 0 ? i / 32 << 3 : i / 2 % 16).toArray());
    verdict(COLOUR + block(0, 15, 0, 15) + "data E1;" + shades)
        .mendsTo(COLOUR + block(0, 15, 0, 15) + shades);
  }

  @Test
  void theOneTransferThatIsLongerLosesItsEnd() throws IOException {
    String before =
        I2C
            + WINDOW
            + Art.transfers(artBytes(0, 64), 32, "40")
            + "data "
            + Art.hex(artBytes(64, 32));
    String after = ";" + Art.transfers(artBytes(96, 928), 32, "40");
    verdict(before + " E1 E2" + after)
        .says("One of its transfers is that much longer")
        .mendsTo(before + after);
  }

  @Test
  void aWindowThatIsAColumnTooNarrowIsWidened() throws IOException {
    verdict(MONO + window(16, 46, 2, 3) + ramp(64)).mendsTo(MONO + window(16, 47, 2, 3) + ramp(64));
    verdict(MONO + window(97, 127, 2, 3) + ramp(64))
        .mendsTo(MONO + window(96, 127, 2, 3) + ramp(64));
  }

  @Test
  void theFrameWithMostExtraBytesIsShown() throws IOException {
    verdict(MONO + WINDOW + art(0, 1025) + WINDOW + art(0, 1030) + WINDOW + art(0, 1026))
        .counts(3)
        .says("6 too many");
  }

  @Test
  void withNoWindowOnlyANearMissIsLong() throws IOException {
    verdict(MONO + art(0, 1088)).says("64 too many");
    assertRight(MONO + art(0, 1089));
  }

  @Test
  void aWindowStatesItsLengthUpToASecondFrame() throws IOException {
    verdict(MONO + WINDOW + art(0, 1500)).says("476 too many");
    assertRight(MONO + WINDOW + art(0, 2500));
    verdict(MONO + window(0, 15, 0, 1) + ramp(77)).says("13 too many");
  }

  @Test
  void aClearMayBeGenerous() throws IOException {
    assertRight(MONO + window(0, 15, 0, 1) + "cmd 03;" + fill(77, 0));
    assertRight(MONO + WINDOW + fill(1030, 0));
  }

  @Test
  void theBufferOfATallerPanelWipesThePictureOut() throws IOException {
    String picture = NARROW + window(0, 127, 0, 3) + art(0, 512);
    verdict(picture + fill(512, 0)).says("1024 bytes, 512 too many").mendsTo(picture);
  }

  @Test
  void anAnimationMaySendFrameAfterFrame() throws IOException {
    assertRight(NARROW + window(0, 127, 0, 3) + art(0, 1024));
    assertRight(NARROW + window(0, 127, 0, 3) + art(0, 512) + fill(1024, 0));
    assertRight(NARROW + art(0, 512) + fill(512, 0));
  }

  @Test
  void aSmallWindowFilledTwiceIsASlipOnlyAmongManyWholeOnes() throws IOException {
    String twice = window(16, 31, 2, 2) + ramp(32);
    assertRight(MONO + twice);
    verdict(MONO + (WINDOW + FRAME).repeat(8) + twice).says("32 bytes, 16 too many");
  }
}
