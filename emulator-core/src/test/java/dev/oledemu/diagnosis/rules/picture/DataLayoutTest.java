package dev.oledemu.diagnosis.rules.picture;

import static dev.oledemu.diagnosis.rules.Logs.COLOUR;
import static dev.oledemu.diagnosis.rules.Logs.FRAME;
import static dev.oledemu.diagnosis.rules.Logs.MONO;
import static dev.oledemu.diagnosis.rules.Logs.WINDOW;
import static dev.oledemu.diagnosis.rules.Logs.block;
import static dev.oledemu.diagnosis.rules.Logs.data;
import static dev.oledemu.diagnosis.rules.Logs.fill;
import static dev.oledemu.diagnosis.rules.Verdict.assertRight;
import static dev.oledemu.diagnosis.rules.Verdict.assertSilent;

import dev.oledemu.Art;
import dev.oledemu.diagnosis.rules.Verdict;
import dev.oledemu.model.Rule;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DataLayoutTest {
  private static Verdict verdict(String statements) throws IOException {
    return Verdict.of(Rule.DATA_LAYOUT, statements);
  }

  @Test
  void columnOrderSuitsVerticalModeOnlyWhereTheChipHasIt() throws IOException {
    verdict(MONO + data(Art.byColumns()))
        .says("That suits vertical mode", "send 20 01", "far smoother", "scrambled")
        .mendsTo(MONO + FRAME);
    String head = "panel sh1106-128x64;start running;";
    verdict(head + Art.pages(Art.byColumns()).replace(" 00 10;", " 02 10;"))
        .doesNotSay("vertical")
        .doesNotSay("20 01")
        .mendsTo(head + Art.pages(Art.frame()).replace(" 00 10;", " 02 10;"));
  }

  @Test
  void everyFrameOfASeriesIsRepacked() throws IOException {
    verdict(MONO + (WINDOW + data(Art.byRows())).repeat(3))
        .says("rows of bits", "XBM")
        .doesNotSay("vertical")
        .mendsTo(MONO + (WINDOW + FRAME).repeat(3));
  }

  @Test
  void aPictureInPageOrderNeedsHorizontalMode() throws IOException {
    verdict(MONO + "cmd 20 01;" + FRAME).mendsTo(MONO + "cmd 20 00;" + FRAME);
  }

  @Test
  void aByteForEachPixelIsPacked() throws IOException {
    verdict(MONO + data(Art.byPixels())).says("8192 bytes of two values").mendsTo(MONO + FRAME);
    assertRight(MONO + "cmd 01;" + fill(8192, 1));
  }

  @Test
  void littleEndianColoursAreSwapped() throws IOException {
    String head = COLOUR + block(8, 15, 4, 11);
    verdict(head + "data" + " 00 F8".repeat(60) + " 00 00".repeat(4))
        .says("more natural", "The colours are wrong")
        .mendsTo(head + "data" + " F8 00".repeat(60) + " 00 00".repeat(4));
  }

  @Test
  void scrollingMovesRamSoItsLayoutIsNotJudged() throws IOException {
    assertSilent(Rule.DATA_LAYOUT, MONO + data(Art.byColumns()) + "cmd 26 00 00 00 07 00 FF 2F;");
  }

  @Test
  void aPhotographShowsItsByteOrderByItsShades() throws IOException {
    int[] pixels =
        IntStream.range(0, 1024).map(i -> i % 32 << 11 | (i / 32 + i % 32) << 5 | i / 32).toArray();
    int[] lowFirst =
        IntStream.range(0, 2048).map(i -> pixels[i / 2] >> (i % 2 * 8) & 0xFF).toArray();
    int[] highFirst = IntStream.range(0, 2048).map(i -> lowFirst[i ^ 1]).toArray();
    String head = COLOUR + block(0, 31, 0, 31);
    verdict(head + data(lowFirst)).mendsTo(head + data(highFirst));
    assertRight(head + data(highFirst));
  }
}
