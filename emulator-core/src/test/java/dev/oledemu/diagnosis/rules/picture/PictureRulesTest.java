package dev.oledemu.diagnosis.rules.picture;

import static dev.oledemu.diagnosis.rules.Logs.FRAME;
import static dev.oledemu.diagnosis.rules.Logs.MONO;
import static dev.oledemu.diagnosis.rules.Logs.WINDOW;
import static dev.oledemu.diagnosis.rules.Verdict.assertRight;
import static dev.oledemu.diagnosis.rules.Verdict.assertSilent;

import dev.oledemu.diagnosis.rules.Verdict;
import dev.oledemu.model.Rule;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The finer cases of the rules about the last picture. */
class PictureRulesTest {
  private static final String SET_UP = "cmd AE 8D 14 20 00 A1 C8 AF;";

  @Test
  void anOldPictureCountsIfItShowsLongEnoughToBeSeen() throws IOException {
    String restart = SET_UP + FRAME + "reset;" + SET_UP;
    Verdict.of(Rule.OLD_PICTURE, restart + "wait 1s;" + FRAME).says("The old picture shows again");
    assertSilent(Rule.OLD_PICTURE, restart + "wait 200ms;" + FRAME);
  }

  @Test
  void aRemapAfterThePictureSendsItAgainWithItsAddressing() throws IOException {
    String picture = WINDOW + FRAME;
    Verdict.of(Rule.REMAP_WITHOUT_REDRAW, MONO + picture + "cmd A0 C0;")
        .mendsTo(MONO + picture + "cmd A0 C0;" + picture);
  }

  @Test
  void aDriverThatFlipsOneAxisLaterMeansToTurnThePicture() throws IOException {
    Verdict.of(Rule.MIRRORED_PICTURE, SET_UP + "cmd C0;" + FRAME)
        .says("left to right", "Replace A1 with A0");
    Verdict.of(Rule.MIRRORED_PICTURE, SET_UP.replace("C8", "C0") + FRAME)
        .says("top to bottom", "Replace C0 with C8");
  }

  @Test
  void theHalvesOfTheComPinsMayBeExchanged() throws IOException {
    Verdict.of(Rule.COM_MISMATCH, MONO + "cmd DA 32;")
        .says("swapped about")
        .mendsTo(MONO + "cmd DA 12;");
  }

  @Test
  void theBarePinsHaveNoGlassToSuit() throws IOException {
    assertRight("panel pins;start running;cmd DA 12 A8 1F A1 C0;" + FRAME);
  }

  @Test
  void aScrollBringsAllOfRamIntoViewSoAllOfItIsCleared() throws IOException {
    String scrolls = "panel ssd1306-128x32;cmd AE A8 1F DA 02 8D 14 AF 29 00 00 00 03 01 2F;";
    Verdict.of(Rule.UNINITIALISED_RAM, scrolls).says("1024 data bytes");
  }
}
