package dev.oledemu.diagnosis.rules.update;

import static dev.oledemu.diagnosis.rules.Logs.COLOUR;
import static dev.oledemu.diagnosis.rules.Logs.FRAME;
import static dev.oledemu.diagnosis.rules.Logs.I2C;
import static dev.oledemu.diagnosis.rules.Logs.MONO;
import static dev.oledemu.diagnosis.rules.Logs.PAUSE;
import static dev.oledemu.diagnosis.rules.Logs.WINDOW;
import static dev.oledemu.diagnosis.rules.Logs.art;
import static dev.oledemu.diagnosis.rules.Logs.artBytes;
import static dev.oledemu.diagnosis.rules.Logs.block;
import static dev.oledemu.diagnosis.rules.Logs.cursor;
import static dev.oledemu.diagnosis.rules.Logs.each;
import static dev.oledemu.diagnosis.rules.Logs.fill;
import static dev.oledemu.diagnosis.rules.Logs.ramp;
import static dev.oledemu.diagnosis.rules.Logs.text;
import static dev.oledemu.diagnosis.rules.Logs.window;
import static dev.oledemu.diagnosis.rules.Verdict.assertRight;
import static dev.oledemu.diagnosis.rules.Verdict.assertSilent;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Art;
import dev.oledemu.Script;
import dev.oledemu.diagnosis.rules.Verdict;
import dev.oledemu.model.Rule;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShortUpdateTest {
  private static final String FRAMES = (WINDOW + FRAME).repeat(8);

  private static Verdict verdict(String statements) throws IOException {
    return Verdict.of(Rule.SHORT_UPDATE, statements);
  }

  @ParameterizedTest
  @ValueSource(ints = {130, 600, 601, 602, 608, 767, 768, 1016, 1023})
  void aFrameThatIsCutAnywhereIsPadded(int length) throws IOException {
    verdict(MONO + WINDOW + art(0, length))
        .says(
            "has " + length + " bytes, " + (1024 - length) + " too few",
            "columns 0-127 of pages 0-7")
        .doesNotSay("transfers")
        .mendsTo(MONO + WINDOW + art(0, length) + fill(1024 - length, 0));
  }

  @ParameterizedTest
  @CsvSource({"30, 6", "23, 7", "21, 8"})
  void textThatWrapsInAWindowOfTheWholeGlassIsRight(int characters, int width) throws IOException {
    assertRight(MONO + WINDOW + fill(1024, 0) + WINDOW + text(characters, width));
  }

  @Test
  void textThatStopsWithinAGlyphIsCut() throws IOException {
    verdict(MONO + WINDOW + text(30, 6) + "data 41;").says("181 bytes");
  }

  @Test
  void aCutFrameIsForgottenOnceAFrameIsDrawnOverIt() throws IOException {
    assertRight(MONO + WINDOW + art(0, 601) + WINDOW + FRAME);
    verdict(MONO + WINDOW + FRAME + WINDOW + art(0, 601)).says("601 bytes");
  }

  @Test
  void aCutIconIsNotForgotten() throws IOException {
    verdict(MONO + window(8, 23, 1, 4) + ramp(21) + WINDOW + FRAME).says("21 bytes");
  }

  @Test
  void aWindowThatIsAColumnTooWideIsNarrowed() throws IOException {
    verdict(MONO + window(16, 48, 2, 3) + ramp(64)).mendsTo(MONO + window(16, 47, 2, 3) + ramp(64));
  }

  @Test
  void aWindowThatIsAPageTooTallIsLowered() throws IOException {
    verdict(MONO + window(16, 31, 2, 4) + ramp(32)).mendsTo(MONO + window(16, 31, 2, 3) + ramp(32));
  }

  @Test
  void theOneTransferThatLostBytesIsPadded() throws IOException {
    String before = I2C + WINDOW + Art.transfers(artBytes(0, 64), 32, "40") + "data E1 E2 E3 E4;";
    String after = Art.transfers(artBytes(96, 928), 32, "40");
    verdict(before + after)
        .says("One of its transfers is that much shorter")
        .marks("E1 E2 E3 E4")
        .mendsTo(before + fill(28, 0) + after);
  }

  @Test
  void theFrameThatLacksMostIsShown() throws IOException {
    verdict(MONO + WINDOW + art(0, 1020) + WINDOW + art(0, 1000) + WINDOW + art(0, 1022))
        .counts(3)
        .says("24 too few");
  }

  @Test
  void aLoopThatNeverAddressesAndLacksAByteRolls() throws IOException {
    verdict(MONO + (art(0, 1023) + PAUSE).repeat(3))
        .counts(3)
        .says("1 too few", "so it rolls")
        .mendsTo(MONO + (art(0, 1023) + "data 00;").repeat(3));
  }

  @Test
  void aBusyHostMayPauseJustBeforeTheEndOfAFrame() throws IOException {
    assertRight(MONO + WINDOW + art(0, 1000) + PAUSE + art(1000, 24));
  }

  @Test
  void aTerminalMayPauseAnywhere() throws IOException {
    assertRight(MONO + (ramp(300) + PAUSE).repeat(3));
  }

  @Test
  void withNoWindowOnlyANearMissIsShort() throws IOException {
    verdict(MONO + art(0, 960)).says("64 too few");
    assertRight(MONO + art(0, 959));
  }

  @Test
  void dataFromACursorMayFillTheRestOfTheGlass() throws IOException {
    assertRight(MONO + cursor(0, 10) + art(10, 1014));
  }

  @Test
  void theLastOfSeveralFramesCanBeShort() throws IOException {
    verdict(MONO + WINDOW + art(0, 2047)).says("2047 bytes, 1 too few");
    verdict(MONO + WINDOW + art(0, 2848)).says("2848 bytes, 224 too few");
  }

  @Test
  void aWindowWithOpenEndsIsACursor() throws IOException {
    assertRight(MONO + window(40, 127, 3, 7) + ramp(30));
    assertRight(MONO + window(40, 49, 3, 7) + ramp(20));
    assertRight(MONO + "cmd 20 01;" + window(40, 127, 3, 4) + ramp(30));
    assertRight(MONO + "cmd 20 01;" + window(40, 49, 3, 7) + ramp(4));
  }

  @Test
  void dataThatStopsWithinALaterLineIsNoText() throws IOException {
    verdict(MONO + window(40, 127, 3, 7) + ramp(89)).says("89 bytes");
    verdict(MONO + window(40, 126, 3, 7) + ramp(30)).says("30 bytes");
    verdict(MONO + window(40, 49, 3, 6) + ramp(20)).says("20 bytes");
    verdict(MONO + "cmd 20 01;" + window(40, 127, 3, 4) + ramp(31)).says("31 bytes");
    verdict(MONO + "cmd 20 01;" + window(40, 49, 3, 7) + ramp(5)).says("5 bytes");
  }

  @Test
  void anOpenWindowIsASlipJustOnceAmongManyWholeOnes() throws IOException {
    String open = window(40, 127, 3, 7) + ramp(30);
    verdict(MONO + FRAMES + open).says("30 bytes");
    assertRight(MONO + (WINDOW + FRAME).repeat(7) + open);
    assertRight(MONO + FRAMES + open + open);
  }

  @Test
  void aDriverMayLeaveTheBoxOfEachGlyphPartlyEmpty() throws IOException {
    String glyph = window(0, 7, 1, 2) + ramp(13);
    verdict(MONO + glyph.repeat(2)).counts(2);
    assertRight(MONO + glyph.repeat(3));
    verdict(MONO + (WINDOW + FRAME).repeat(3) + glyph.repeat(3)).counts(3);
  }

  @Test
  void aPictureThatNearlyFillsItsWindowIsShortEvenAsAHabit() throws IOException {
    verdict(MONO + (window(0, 15, 1, 2) + ramp(24)).repeat(3)).counts(3);
    assertRight(MONO + (window(0, 15, 1, 2) + ramp(23)).repeat(3));
    assertRight(MONO + (window(0, 63, 1, 1) + ramp(60)).repeat(3));
  }

  @Test
  void halfAColourIsAlwaysShort() throws IOException {
    verdict(COLOUR + ramp(7)).says("7 bytes");
  }

  @Test
  void aRestartOfTheHostIsNoShortUpdate() throws IOException {
    assertSilent(Rule.SHORT_UPDATE, MONO + WINDOW + art(0, 1000) + "cmd AE A1 C8 AF;");
    assertSilent(Rule.SHORT_UPDATE, MONO + WINDOW + art(0, 1000) + "reset;");
  }

  @Test
  void dataThatTheLockRefusesHasNoLength() throws IOException {
    assertSilent(Rule.SHORT_UPDATE, COLOUR + block(0, 7, 0, 7) + "cmd FD 16;" + ramp(126));
  }

  @Test
  void theDataOfAReadModifyWriteIsAnUpdateOfItsOwn() throws IOException {
    String sh1106 = "panel sh1106-128x64;start running;";
    assertThat(
            new Script(sh1106 + cursor(0, 120) + ("cmd E0;" + ramp(8) + "cmd EE;").repeat(3))
                .play()
                .findings())
        .noneMatch(each -> each.rule() == Rule.COLUMN_OVERRUN);
  }

  @Test
  void aSlowHostMayTakeAsLongForEveryPiece() throws IOException {
    String pieces = each(0, 7, i -> art(128 * i, 128) + (i == 0 ? "wait 3ms;" : "wait 8ms;"));
    verdict(MONO + WINDOW + pieces + art(896, 127)).says("1023 bytes");
  }

  @Test
  void aCommandInMidUpdateDoesNotMoveTheGap() throws IOException {
    String before = I2C + WINDOW + Art.transfers(artBytes(0, 64), 32, "40") + "data E1 E2;";
    String after =
        Art.transfers(artBytes(96, 64), 32, "40")
            + "cmd 81 7F;"
            + Art.transfers(artBytes(160, 864), 32, "40");
    verdict(before + after).mendsTo(before + fill(30, 0) + after);
  }
}
