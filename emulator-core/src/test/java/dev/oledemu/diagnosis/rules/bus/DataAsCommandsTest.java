package dev.oledemu.diagnosis.rules.bus;

import static dev.oledemu.diagnosis.rules.Logs.I2C;
import static dev.oledemu.diagnosis.rules.Logs.MONO;
import static dev.oledemu.diagnosis.rules.Logs.PAGE_MODE;
import static dev.oledemu.diagnosis.rules.Logs.artBytes;
import static dev.oledemu.diagnosis.rules.Logs.cursor;
import static dev.oledemu.diagnosis.rules.Logs.fill;
import static dev.oledemu.diagnosis.rules.Logs.page;
import static dev.oledemu.diagnosis.rules.Logs.pages;
import static dev.oledemu.diagnosis.rules.Logs.ramp;
import static dev.oledemu.diagnosis.rules.Verdict.assertRight;
import static dev.oledemu.diagnosis.rules.Verdict.assertSilent;

import dev.oledemu.Art;
import dev.oledemu.diagnosis.rules.Verdict;
import dev.oledemu.model.Rule;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class DataAsCommandsTest {
  private static Verdict verdict(String statements) throws IOException {
    return Verdict.of(Rule.DATA_AS_COMMANDS, statements);
  }

  private static String asCommands(String data) {
    return data.replace("data", "cmd");
  }

  @Test
  void pagesSentWithDcLowBecomeData() throws IOException {
    verdict(MONO + asCommands(pages(0, 2)))
        .counts(2)
        .says("error", "128 bytes that look like pixels", "D/C# must be high")
        .mendsTo(MONO + pages(0, 2));
  }

  @Test
  void aScreenThatIsClearedBeforeItIsSwitchedOnKeepsThatCommand() throws IOException {
    String setUp = "panel ssd1306-128x64;cmd AE 8D 14 20 00 A1 C8 21 00 7F 22 00 07;";
    String picture = fill(512, 0) + fill(512, 0xF0);
    verdict(setUp + asCommands(picture) + "cmd AF;").mendsTo(setUp + picture + "cmd AF;");
  }

  @Test
  void aControlByteInMidTransferIsLeftOut() throws IOException {
    verdict(I2C + "i2c 3C 00 B0 00 10 40 " + Art.hex(artBytes(0, 128)) + ";")
        .says("the 40 before them", "a transfer of its own")
        .mendsTo(I2C + page(0));
  }

  @Test
  void pixelsWithNoAddressingAreAWarningOnceTheyEnd() throws IOException {
    verdict(I2C + asCommands(ramp(12)) + ramp(3))
        .says("warning", "12 bytes", "under the control byte 00")
        .mendsTo(I2C + ramp(12) + ramp(3));
    verdict(MONO + asCommands(ramp(12)) + "reset;").counts(1);
    assertSilent(Rule.DATA_AS_COMMANDS, MONO + asCommands(ramp(11)));
  }

  @Test
  void blankPixelsRepeatAColumnCommand() throws IOException {
    verdict(MONO + asCommands(fill(5, 0)) + "cmd 01 02 03 04 05 06 07;").says("12 bytes");
    assertSilent(
        Rule.DATA_AS_COMMANDS, MONO + asCommands(fill(4, 0)) + "cmd 01 02 03 04 05 06 07 08;");
    assertRight(MONO + "cmd 40 A6 40 A6 40 A6 40 A6 40 A6 40 A6 40 A6;");
  }

  /** The set-up is that of the SSD1331's datasheet, as drivers send it. */
  @Test
  void theSetUpOfAnotherChipIsNoPicture() throws IOException {
    assertSilent(
        Rule.DATA_AS_COMMANDS,
        MONO
            + "cmd AE A0 72 A1 00 A2 00 A4 A8 3F AD 8E B0 0B B1 31 B3 F0 8A 64 8B 78 8C 64 BB 3A BE 3E 87 06;");
  }

  @Test
  void aSlowDcLineTurnsAFewPixelsIntoCommands() throws IOException {
    String head = PAGE_MODE + cursor(0, 0) + ramp(60);
    verdict(head + "cmd 05 FF;" + ramp(66))
        .says("2 bytes that it lacks go out as commands.")
        .mendsTo(head + "data 05 FF;" + ramp(66));
    assertSilent(Rule.DATA_AS_COMMANDS, head + "cmd 05 FF;" + ramp(65));
  }

  @Test
  void aTransferThatIsCutInTwoGoesOnWithABlankPixel() throws IOException {
    String head = I2C + "cmd 20 02;" + cursor(0, 0) + ramp(60);
    verdict(head + "i2c 3C 00 05 FF;" + ramp(65))
        .says("pass for the control byte 00")
        .mendsTo(head + "data 00 05 FF;" + ramp(65));
  }

  @Test
  void aDriverMaySkipAsManyColumnsAsItsCommandsHaveBytes() throws IOException {
    assertRight(PAGE_MODE + cursor(0, 0) + ramp(60) + "cmd 0E 13;" + ramp(66));
  }
}
