package dev.oledemu.diagnosis.rules.update;

import static dev.oledemu.diagnosis.rules.Logs.I2C;
import static dev.oledemu.diagnosis.rules.Logs.WINDOW;
import static dev.oledemu.diagnosis.rules.Logs.cursor;
import static dev.oledemu.diagnosis.rules.Logs.each;
import static dev.oledemu.diagnosis.rules.Logs.fill;
import static dev.oledemu.diagnosis.rules.Logs.ramp;
import static dev.oledemu.diagnosis.rules.Logs.text;
import static dev.oledemu.diagnosis.rules.Logs.window;
import static dev.oledemu.diagnosis.rules.Verdict.assertRight;
import static dev.oledemu.diagnosis.rules.Verdict.assertSilent;

import dev.oledemu.Art;
import dev.oledemu.diagnosis.rules.Verdict;
import dev.oledemu.model.Rule;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TruncatedTransferTest {
  private static final String BY_PAGE = I2C + "cmd 20 02;";

  private static Verdict verdict(String statements) throws IOException {
    return Verdict.of(Rule.TRUNCATED_TRANSFER, statements);
  }

  @ParameterizedTest
  @CsvSource({"14, 16", "15, 16", "30, 32", "31, 32", "127, 128"})
  void pagesStopWhereTheBufferIsFull(int length, int buffer) throws IOException {
    verdict(BY_PAGE + each(0, 4, page -> cursor(page, 0) + ramp(length)))
        .says("after " + length + " bytes where 128 are needed", "a " + buffer + "-byte I2C buffer")
        .mendsTo(
            BY_PAGE + each(0, 4, page -> cursor(page, 0) + ramp(length) + fill(128 - length, 0)));
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 29, 32})
  void otherLengthsAreTheDriversOwn(int length) throws IOException {
    assertRight(BY_PAGE + each(0, 8, page -> cursor(page, 0) + ramp(length)));
  }

  @Test
  void aFewLinesOfTextMayHaveThatLength() throws IOException {
    assertRight(BY_PAGE + each(0, 3, page -> cursor(page, 0) + text(5, 6)));
    assertRight(BY_PAGE + each(0, 8, page -> cursor(page, 10) + text(5, 6)));
  }

  @Test
  void aDriverThatGetsAWholePageOrFrameThroughHasNoSmallBuffer() throws IOException {
    String lines = each(0, 8, page -> cursor(page, 0) + text(5, 6));
    assertRight(BY_PAGE + cursor(7, 0) + fill(128, 0) + lines);
    assertRight(I2C + WINDOW + fill(1024, 0) + lines);
    verdict(I2C + window(0, 127, 0, 0) + fill(128, 0) + lines).counts(8);
  }

  @Test
  void eachPieceOfAFrameLosesItsLastByte() throws IOException {
    verdict(I2C + WINDOW + ramp(31).repeat(32))
        .says("after 31 bytes where 32")
        .mendsTo(I2C + WINDOW + (ramp(31) + "data 00;").repeat(32));
  }

  @Test
  void aLastShortPieceGetsThroughWhole() throws IOException {
    String icon = I2C + window(0, 35, 0, 1);
    verdict(icon + ramp(31).repeat(2) + ramp(8))
        .mendsTo(icon + (ramp(31) + "data 00;").repeat(2) + ramp(8));
    assertSilent(Rule.TRUNCATED_TRANSFER, icon + ramp(31).repeat(2) + ramp(7));
  }

  @Test
  void withNoAddressingItTakesSeveralPieces() throws IOException {
    verdict(I2C + ramp(31).repeat(4)).says("where 256 are needed");
    assertRight(I2C + ramp(31).repeat(2));
  }

  @Test
  void aFrameMayBeSentInPiecesThatJustFit() throws IOException {
    assertRight(I2C + WINDOW + Art.transfers(Art.frame(), 31, "40"));
  }
}
