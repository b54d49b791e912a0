package dev.oledemu.diagnosis.rules.bus;

import static dev.oledemu.diagnosis.rules.Logs.FRAME;
import static dev.oledemu.diagnosis.rules.Logs.I2C;
import static dev.oledemu.diagnosis.rules.Logs.MONO;

import dev.oledemu.diagnosis.rules.Verdict;
import dev.oledemu.model.Rule;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The finer cases of the rules about the wires. */
class WiringRulesTest {
  private static final String SET_UP = " AE A8 3F A1 C8 8D 14 AF;";

  @Test
  void dataThatMovesWithTheClockEdgeMayStillArrive() throws IOException {
    Verdict.of(Rule.SPI_MODE, "cmd" + SET_UP + "missed spi-mode cmd" + SET_UP)
        .says("warning", "either bit");
  }

  @Test
  void aClockAfterTheLastBitIsDropped() throws IOException {
    Verdict.of(Rule.EXTRA_CLOCK, "cmd" + SET_UP + "missed extra-clock cmd" + SET_UP)
        .says("note", "drops the bit");
  }

  @Test
  void aSetUpForASecondDisplayIsNoFault() throws IOException {
    Verdict.of(Rule.CS_HIGH, "cmd" + SET_UP + "missed cs-high cmd" + SET_UP)
        .says("note", "another device");
  }

  @Test
  void aParallelBusHasNoBitOrderToSet() throws IOException {
    Verdict.of(Rule.BIT_ORDER, "bus 8080;cmd 75 15 FC 85 13 B1 28 F5;")
        .says("data lines are wired");
  }

  @Test
  void anI2cMasterNeedNotHoldItsData() throws IOException {
    Verdict.of(Rule.BUS_TIMING, I2C + "measured data-hold 10ns;cmd E3;").says("note");
  }

  @Test
  void anSh1106ReadsRamOnlyAfterADataControlByte() throws IOException {
    Verdict.of(Rule.READ_UNSUPPORTED, "bus i2c;chip sh1106;cmd E3;read data xx;")
        .says("the last control byte");
  }

  @Test
  void anAddressThatIsNearlyRightIsShownBeforeAnotherDevices() throws IOException {
    Verdict.of(Rule.WRONG_ADDRESS, "i2c 48 01;i2c 78 00 AF;").says("address 78");
    Verdict.of(Rule.WRONG_ADDRESS, "i2c 78;").says("Nobody answers", "8-bit form");
  }

  @ParameterizedTest
  @CsvSource({"line, could not be read in 2 places", "undersampled, the sample rate is marginal"})
  void aFewLossesAreANote(String loss, String message) throws IOException {
    Verdict.of(Rule.UNRELIABLE_CAPTURE, MONO + FRAME + ("lost " + loss + ";").repeat(2))
        .says("note", message);
  }

  @Test
  void aWindowWhoseParametersAreDataOverI2c() throws IOException {
    Verdict.of(Rule.PARAMETER_AS_DATA, I2C + "cmd 21;data 00 7F;")
        .says("21 00 ...", "after the control byte 00")
        .mendsTo(I2C + "cmd 21 00 7F;");
  }
}
