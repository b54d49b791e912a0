package dev.oledemu.diagnosis.rules.bus;

import static dev.oledemu.diagnosis.rules.Logs.I2C;
import static dev.oledemu.diagnosis.rules.Logs.MONO;
import static dev.oledemu.diagnosis.rules.Logs.WINDOW;
import static dev.oledemu.diagnosis.rules.Logs.art;
import static dev.oledemu.diagnosis.rules.Logs.artBytes;
import static dev.oledemu.diagnosis.rules.Logs.data;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Art;
import dev.oledemu.Diagnosis;
import dev.oledemu.Script;
import dev.oledemu.diagnosis.rules.Verdict;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Rule;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class BadControlByteTest {
  @Test
  void aDriverForSpiSendsNoControlByteEvenWherePixelsPassForOne() throws IOException {
    int[] frame = Art.frame();
    frame[0] = 0x40;
    String spi =
        "bus i2c;panel ssd1306-128x64;i2c 3C AE 8D 14 20 00 A1 C8 AF;i2c 3C "
            + Art.hex(frame)
            + ";";
    Diagnosis diagnosis = new Script(spi).diagnose();
    assertThat(diagnosis.mended()).extracting(Finding::rule).containsExactly(Rule.BAD_CONTROL_BYTE);
    assertThat(diagnosis.after()).isEqualTo(new Script(MONO + data(frame)).picture());
  }

  @Test
  void aSingleByteControlBeforeManyBecomesAStream() throws IOException {
    Verdict.of(Rule.BAD_CONTROL_BYTE, I2C + "i2c 3C C0 E4 E5 E6;i2c 3C 80 81 C0;")
        .says("C0 announces one byte")
        .counts(1)
        .mendsTo(I2C + "data E4 E5 E6;cmd 81 C0;");
  }

  @Test
  void theRestOfADataTransferThatIsCutInTwoIsData() throws IOException {
    String cut = I2C + WINDOW + art(0, 1022) + "i2c 3C " + Art.hex(artBytes(1022, 2)) + ";";
    assertThat(new Script(cut).diagnose().after()).isEqualTo(Art.picture());
  }
}
