package dev.oledemu.capture.bridge;

import static dev.oledemu.capture.bridge.FakeBoard.SET_UP;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OtherDevicesTest {
  @TempDir private Path folder;

  private FakeBoard boardWith(String... devices) throws IOException {
    Hookup hookup =
        new Hookup(null, Map.of(), 0x3C, Stream.of(devices).map(I2cDevice::parse).toList());
    return new FakeBoard(folder, hookup, Recorder.NEVER);
  }

  private static String read(FakeBoard board, int address, int count) throws IOException {
    StringBuilder bytes = new StringBuilder();
    board.say("start 400000", 2500);
    board.say("i2c %02X".formatted(address << 1 | 1), 22_500);
    for (int i = 0; i < count; i++) {
      String value = board.say("read?", 0);
      board.say("i2c " + value, 22_500);
      bytes.append(value);
    }
    board.say("stop", 2500);
    return bytes.toString();
  }

  private static void scan(FakeBoard board) throws IOException {
    for (int address = 8; address < 0x78; address++) {
      board.i2c("%02X".formatted(address << 1));
    }
  }

  @Test
  void eachDeviceIsReadFromTheRegisterThatWasLastWrittenToIt() throws IOException {
    FakeBoard board = boardWith("68:75=68,3B=1234", "0x76:0xD0=0x60,FF=102");
    board.i2c("D03A");
    board.i2c("ECFF");

    assertThat(read(board, 0x68, 2) + read(board, 0x68, 2)).isEqualTo("00123400");
    assertThat(read(board, 0x76, 2)).isEqualTo("0102");
  }

  /** Drivers set a reset bit, and wait for the device to clear it. */
  @Test
  void aWriteChangesNoRegister() throws IOException {
    FakeBoard board = boardWith("68");
    board.i2c("D06B80");
    board.i2c("D06B");

    assertThat(read(board, 0x68, 1)).isEqualTo("00");
  }

  /** Bit 6 of the status is set while the display is off, and an SSD1306's ID is 6 (reported). */
  @Test
  void theDisplayIsServedAsIfItWereAlone() throws IOException {
    FakeBoard board = boardWith("68:00=AA");
    read(board, 0x68, 1);
    assertThat(read(board, 0x3C, 1)).isEqualTo("46");
    board.i2c("7800" + SET_UP);
    board.i2c("D000AE");
    board.i2c("7840" + "0F".repeat(1024));

    assertThat(board.finish()).contains("hardware i2c at 3C");
    assertThat(board.faults()).isEmpty();
    assertThat(board.recorder.missedDevices()).isEmpty();
  }

  @Test
  void anAddressThatIsTriedInVainIsNamedButNotThoseOfAScan() throws IOException {
    FakeBoard board = boardWith();
    scan(board);
    assertThat(board.recorder.missedDevices()).isEmpty();

    board.i2c("D0");
    assertThat(board.recorder.missedDevices()).singleElement().asString().endsWith("--device 68");
  }

  @Test
  void theGeneralCallAndTheDisplaysOtherAddressesAreNoMissingDevice() throws IOException {
    FakeBoard board = boardWith();
    for (String addressByte : new String[] {"00", "7A", "F0"}) {
      board.i2c(addressByte);
    }

    assertThat(board.recorder.missedDevices()).isEmpty();
  }

  @Test
  void anIdThatWasNotGivenIsNamedUnlessTheProgramReadsOn() throws IOException {
    FakeBoard board = boardWith("68");
    board.i2c("D075");
    read(board, 0x68, 1);
    assertThat(board.recorder.missedDevices())
        .singleElement()
        .asString()
        .contains("--device 68:75=");

    read(board, 0x68, 16);
    assertThat(board.recorder.missedDevices()).isEmpty();
  }
}
