package dev.oledemu.diagnosis.rules.update;

import static dev.oledemu.diagnosis.rules.Logs.FRAME;
import static dev.oledemu.diagnosis.rules.Logs.MONO;
import static dev.oledemu.diagnosis.rules.Logs.PAGE_MODE;
import static dev.oledemu.diagnosis.rules.Logs.WINDOW;
import static dev.oledemu.diagnosis.rules.Logs.art;
import static dev.oledemu.diagnosis.rules.Logs.cursor;
import static dev.oledemu.diagnosis.rules.Logs.fill;
import static dev.oledemu.diagnosis.rules.Logs.ramp;
import static dev.oledemu.diagnosis.rules.Logs.window;
import static dev.oledemu.diagnosis.rules.Verdict.assertRight;
import static dev.oledemu.diagnosis.rules.Verdict.assertSilent;

import dev.oledemu.diagnosis.rules.Verdict;
import dev.oledemu.model.Rule;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class AddressingUndoneTest {
  private static final String TEXT = ramp(6);

  private static Verdict verdict(String statements) throws IOException {
    return Verdict.of(Rule.ADDRESSING_UNDONE, statements);
  }

  @Test
  void aWindowAfterTheCursorIsMovedBeforeIt() throws IOException {
    verdict(MONO + cursor(3, 36) + WINDOW + TEXT)
        .says("21 00 7F comes after", "from column 36 to 0")
        .mendsTo(MONO + WINDOW + cursor(3, 36) + TEXT);
    verdict(MONO + cursor(3, 0) + WINDOW + "cmd 81 7F;" + TEXT)
        .says("from page 3 to 0")
        .mendsTo(MONO + "cmd 22 00 07;" + cursor(3, 0) + "cmd 21 00 7F 81 7F;" + TEXT);
  }

  @Test
  void aWindowThatStartsAtTheCursorUndoesNothing() throws IOException {
    assertRight(MONO + cursor(3, 36) + window(36, 127, 3, 7) + TEXT);
  }

  @Test
  void aCursorFromLongBeforeWasNotForThisData() throws IOException {
    assertRight(MONO + cursor(3, 36) + "wait 1s;" + WINDOW + TEXT);
  }

  @Test
  void aWholePictureIsMeantForItsWindow() throws IOException {
    assertRight(MONO + cursor(3, 36) + WINDOW + FRAME);
  }

  @Test
  void aCursorAfterTheWindowIsLeftOut() throws IOException {
    verdict(MONO + WINDOW + cursor(2, 4) + FRAME)
        .says("from its start to column 4 of page 2")
        .marks("B2 04 10")
        .mendsTo(MONO + WINDOW + FRAME);
    assertRight(MONO + WINDOW + cursor(2, 4) + fill(1024, 0));
    assertRight(MONO + WINDOW + cursor(2, 4) + TEXT);
  }

  @Test
  void aWindowThatAHelperSetsInBetweenIsLeftOut() throws IOException {
    String icon = window(16, 31, 2, 3);
    verdict(MONO + icon + WINDOW + ramp(32))
        .says("fits the window columns 16-31 of pages 2-3, but 21 00 7F")
        .mendsTo(MONO + icon + ramp(32));
  }

  @Test
  void aWindowThatTheDataDoesNotFitWasOnlyADefault() throws IOException {
    assertRight(MONO + WINDOW + window(16, 127, 2, 7) + TEXT);
    assertRight(MONO + window(16, 21, 2, 2) + "wait 1s;" + WINDOW + TEXT);
  }

  @Test
  void aCommandInTheMiddleOfAPictureIsLeftOut() throws IOException {
    verdict(MONO + WINDOW + art(0, 300) + "cmd B5;" + art(300, 724))
        .says("B5h", "in the middle of an update")
        .mendsTo(MONO + WINDOW + FRAME);
    verdict(PAGE_MODE + cursor(1, 0) + art(0, 40) + "cmd 10;" + art(40, 88))
        .mendsTo(PAGE_MODE + cursor(1, 0) + art(0, 128));
  }

  @Test
  void aCommandThatLeavesThePointerWhereItIsDoesNoHarm() throws IOException {
    assertSilent(Rule.ADDRESSING_UNDONE, MONO + WINDOW + art(0, 300) + "cmd B2;" + art(300, 724));
    assertSilent(
        Rule.ADDRESSING_UNDONE, MONO + window(16, 47, 2, 3) + ramp(32) + "cmd B3;" + ramp(32));
  }

  @Test
  void twoPiecesOfTextAreNoInterruptedPage() throws IOException {
    assertRight(PAGE_MODE + cursor(1, 0) + ramp(40) + "cmd B2;" + ramp(60));
  }
}
