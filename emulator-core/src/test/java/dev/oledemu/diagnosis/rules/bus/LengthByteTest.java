package dev.oledemu.diagnosis.rules.bus;

import static dev.oledemu.diagnosis.rules.Logs.FRAME;
import static dev.oledemu.diagnosis.rules.Logs.I2C;
import static dev.oledemu.diagnosis.rules.Logs.MONO;
import static dev.oledemu.diagnosis.rules.Logs.WINDOW;
import static dev.oledemu.diagnosis.rules.Logs.art;
import static dev.oledemu.diagnosis.rules.Logs.cursor;
import static dev.oledemu.diagnosis.rules.Logs.each;
import static dev.oledemu.diagnosis.rules.Logs.fill;
import static dev.oledemu.diagnosis.rules.Logs.ramp;
import static dev.oledemu.diagnosis.rules.Verdict.assertRight;
import static dev.oledemu.diagnosis.rules.Verdict.assertSilent;

import dev.oledemu.Art;
import dev.oledemu.diagnosis.rules.Verdict;
import dev.oledemu.model.Rule;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class LengthByteTest {
  private static final String PIECES = Art.transfers(Art.frame(), 32, "40 20");

  private static Verdict verdict(String statements) throws IOException {
    return Verdict.of(Rule.LENGTH_BYTE, statements);
  }

  @Test
  void theLengthsOfSmbusWritesAreLeftOut() throws IOException {
    verdict(I2C + WINDOW + PIECES)
        .counts(32)
        .says("data transfer opens with its own length, here 20", "write_i2c_block_data")
        .mendsTo(I2C + WINDOW + FRAME);
  }

  @Test
  void soAreThoseOfTheCommands() throws IOException {
    verdict(I2C + "cmd 06 21 00 7F 22 00 07;" + PIECES + "cmd 01 A7;")
        .counts(32)
        .mendsTo(I2C + WINDOW + FRAME + "cmd A7;");
  }

  @Test
  void commandsAfterAPlainOneKeepTheirFirstByte() throws IOException {
    verdict(I2C + "cmd A6;cmd 01 10;" + WINDOW + PIECES)
        .mendsTo(I2C + "cmd A6 01 10;" + WINDOW + FRAME);
  }

  @Test
  void aLongStreamIsMendedToItsEnd() throws IOException {
    verdict(I2C + PIECES.repeat(40)).mendsTo(I2C + FRAME.repeat(40));
  }

  @Test
  void aUsbBridgePassesItsReportLengthsOnToSpi() throws IOException {
    String reports = each(0, 17, i -> "data 3C;" + art(60 * i, 60)) + "data 04;" + art(1020, 4);
    verdict(MONO + WINDOW + reports)
        .counts(18)
        .says("piece of data", "here 3C", "only the payload")
        .mendsTo(MONO + WINDOW + FRAME);
    assertSilent(Rule.LENGTH_BYTE, MONO + WINDOW + reports.replace("data 04;", "data 03;"));
    assertSilent(Rule.LENGTH_BYTE, MONO + WINDOW + reports + "data 01 E4;");
  }

  @Test
  void pixelsMayLookLikeALengthByChance() throws IOException {
    assertRight(I2C + fill(16, 0x0F).repeat(8));
    assertRight(I2C + "data 02 E4 E5;".repeat(2));
    assertRight(I2C + "data 02 E4 E5;".repeat(3) + "data 03 E4 E5;");
    assertRight(I2C + "data 02 E4 E5;".repeat(3) + cursor(1, 0) + ramp(6));
    assertRight(I2C + ramp(6) + cursor(1, 0) + "data 02 E4 E5;".repeat(3));
  }
}
