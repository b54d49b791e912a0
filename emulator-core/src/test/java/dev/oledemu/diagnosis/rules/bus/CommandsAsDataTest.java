package dev.oledemu.diagnosis.rules.bus;

import static dev.oledemu.diagnosis.rules.Logs.FRAME;
import static dev.oledemu.diagnosis.rules.Logs.I2C;
import static dev.oledemu.diagnosis.rules.Logs.MONO;
import static dev.oledemu.diagnosis.rules.Logs.PAUSE;
import static dev.oledemu.diagnosis.rules.Logs.WINDOW;
import static dev.oledemu.diagnosis.rules.Logs.cursor;
import static dev.oledemu.diagnosis.rules.Logs.fill;
import static dev.oledemu.diagnosis.rules.Logs.page;
import static dev.oledemu.diagnosis.rules.Logs.pages;
import static dev.oledemu.diagnosis.rules.Logs.ramp;
import static dev.oledemu.diagnosis.rules.Logs.window;
import static dev.oledemu.diagnosis.rules.Verdict.assertRight;

import dev.oledemu.diagnosis.rules.Verdict;
import dev.oledemu.model.Rule;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class CommandsAsDataTest {
  private static Verdict verdict(String statements) throws IOException {
    return Verdict.of(Rule.COMMANDS_AS_DATA, statements);
  }

  private static String asData(String commands) {
    return commands.replace("cmd", "data");
  }

  @Test
  void aWindowInOneBufferWithItsFrame() throws IOException {
    verdict(MONO + asData(WINDOW + FRAME))
        .says("21 00 7F 22 00 07 reads as commands", "with D/C# high", "D/C# must be low")
        .mendsTo(MONO + WINDOW + FRAME);
  }

  @Test
  void aControlByteAfterThemIsLeftOut() throws IOException {
    verdict(I2C + asData(WINDOW) + "data 40;" + FRAME)
        .says("under the control byte 40", "a transfer of their own")
        .mendsTo(I2C + WINDOW + FRAME);
  }

  @Test
  void dcStaysHighAfterTheFirstPage() throws IOException {
    verdict(MONO + page(0) + asData(pages(1, 8)))
        .says("B1 00 10 reads")
        .marks("B1 00 10")
        .mendsTo(MONO + pages(0, 8));
  }

  @Test
  void aSettingAfterAFrameHasAStaleControlByte() throws IOException {
    verdict(MONO + WINDOW + FRAME + "data 81 CF;").mendsTo(MONO + WINDOW + FRAME + "cmd 81 CF;");
    verdict(MONO + WINDOW + FRAME + PAUSE + "cmd 20 00;data A7;")
        .mendsTo(MONO + WINDOW + FRAME + "cmd 20 00 A7;");
    verdict(MONO + WINDOW + FRAME + "data AF;" + FRAME)
        .mendsTo(MONO + WINDOW + FRAME + "cmd AF;" + FRAME);
  }

  @Test
  void soHasOneAfterAddressingThatIsSentAsData() throws IOException {
    verdict(MONO + asData(page(0)) + "data AF 81 CF A7 D3 00 A4 DB 20;")
        .mendsTo(MONO + page(0) + "cmd AF 81 CF A7 D3 00 A4 DB 20;");
  }

  @Test
  void aFewPixelsReadAsSomeCommandOrOther() throws IOException {
    assertRight(MONO + "data 81 CF;");
    assertRight(MONO + fill(1024, 0) + "data 81 CF;");
    assertRight(MONO + WINDOW + FRAME + cursor(1, 0) + "data 81 CF;");
    assertRight(MONO + WINDOW + FRAME + "cmd 20 00;data 7E 11 7E;");
    assertRight(MONO + WINDOW + FRAME + "cmd 20 00;data 81 CF A7 D3 00 A4 DB 20 E3;");
    assertRight(MONO + "data 21 00 07 22 00 00;" + ramp(8));
    verdict(MONO + "data 21 00 0F 22 00 00;" + ramp(16)).says("21 00 0F");
  }

  @Test
  void dataThatFitsItsOwnAddressingIsLeftAlone() throws IOException {
    String lookalike = "data 21 00 0F 22 00 00;" + ramp(16);
    assertRight(MONO + window(0, 21, 0, 0) + lookalike);
    assertRight(MONO + cursor(1, 0) + lookalike);
  }
}
