package dev.oledemu.capture.bridge;

import static dev.oledemu.capture.bridge.FakeBoard.SET_UP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.Display;
import dev.oledemu.capture.Capture;
import dev.oledemu.model.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecorderTest {
  static final String PAGE = "00183C7EFF7E3C18".repeat(16);
  static final String PICTURE = PAGE.repeat(8);
  private static final String ALL_PINS =
      "hardware spi4, with D/C# on pin 9, CS# on pin 10, RES# on pin 8";

  @TempDir Path folder;

  @Test
  void i2cLandsAtItsBusTimeAndKeepsToTheDatasheetsTiming() throws IOException {
    FakeBoard board = new FakeBoard(folder);
    board.pause(1_000_000);
    board.i2c("7800" + SET_UP);
    board.i2c("7840" + PICTURE);

    assertThat(board.finish()).contains("hardware i2c at 3C");
    assertThat(board.recorded())
        .hasSize(SET_UP.length() / 2 + 1024)
        .startsWith("cAE")
        .endsWith("d18");
    assertThat(board.faults()).isEmpty();
    List<Long> times = new ArrayList<>();
    try (Capture capture = Capture.open(folder.resolve("a.oledlog"))) {
      Display display = capture.display().build();
      display.monitor().onWord((timeNs, data, word) -> times.add(timeNs));
      capture.playOn(display);
    }
    // The START, the address, the control byte, and then the eighth rising edge.
    assertThat(times).startsWith(1_000_000L + 2500 + 2 * 22_500 + 18_750, 1_088_750L);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void theControlPinsAreFoundAmongOthersThatMove(int mode) throws IOException {
    FakeBoard board = new FakeBoard(folder);
    board.spiMode = mode;
    board.reset();
    board.spi(false, SET_UP);
    for (int page = 0; page < 8; page++) {
      board.pin(5, page % 2);
      board.spi(true, PAGE);
    }

    assertThat(board.finish()).contains(ALL_PINS);
    assertThat(board.recorded()).isEqualTo(board.meant);
    assertThat(board.faults()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void dataOnTheWrongEdgeIsTheDriversFault(int mode) throws IOException {
    FakeBoard board = new FakeBoard(folder);
    board.spiMode = mode;
    board.spi(false, SET_UP);
    board.spi(true, PICTURE);

    assertThat(board.finish()).isPresent();
    assertThat(board.faults()).startsWith("spi-mode");
  }

  /** The driver works out each piece before it sends it, so the PWM's edges fall between bytes. */
  @ParameterizedTest
  @MethodSource("seeds")
  void aPwmPinIsNotTakenForDc(int seed) throws IOException {
    FakeBoard board = new FakeBoard(folder);
    Random random = new Random(seed);
    board.pwmHalfPeriodNs = 200_000 + random.nextInt(1_500_000);
    board.pause(random.nextInt(20_000_000));
    board.reset();
    board.spi(false, SET_UP);
    int digits = 16 << random.nextInt(5);
    for (int at = 0; at < PICTURE.length(); at += digits) {
      board.pause(10_000L * digits + random.nextInt(100_000));
      board.spi(true, PICTURE.substring(at, at + digits));
    }

    assertThat(board.finish()).contains(ALL_PINS);
    assertThat(board.recorded().equals(board.meant)).isTrue();
  }

  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  /**
   * Each step is a pin and its level. Pin 8 is RES#, and pin 5 a lamp. Both fall as they become
   * outputs.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "80 50 51 81 80 81",
        "80 50 81 80 81 51",
        "50 51 80 81",
        "80 50 51 81",
        "50 51 50 51 80 81",
        "80 81 80 81 50 51 50 51 50 51"
      })
  void resIsThePinThatWasPulsedAndNotALamp(String steps) throws IOException {
    FakeBoard board = new FakeBoard(folder);
    for (String step : steps.split(" ", -1)) {
      board.pin(step.charAt(0) - '0', step.charAt(1) - '0');
      board.pause(1_000_000);
    }
    board.spi(false, SET_UP);
    board.spi(true, PICTURE);

    assertThat(board.finish()).contains(ALL_PINS);
  }

  /** D/C# was left an input, so it never moves. */
  @Test
  void aPinThatIsLowForEveryWordIsNotCalledDc() throws IOException {
    FakeBoard board = new FakeBoard(folder);
    board.pin(5, 0);
    for (String bytes : List.of(SET_UP, PAGE, PAGE)) {
      board.pin(10, 0);
      board.say("spi 4000000 0 " + bytes, bytes.length() * 1000L + 500);
      board.pin(10, 1);
    }

    List<String> notes = board.recorder.finish(false).orElseThrow().notes();

    assertThat(notes.get(0)).endsWith("hardware spi4, with CS# on pin 10");
    assertThat(notes.get(1)).startsWith("no pin acts as D/C#");
  }

  @Test
  void aBitBangedBusIsFoundBesideASensorOnHardwareI2c() throws IOException {
    FakeBoard board = new FakeBoard(folder);
    board.i2c("EC");
    board.bang(false, SET_UP);
    board.i2c("EC");
    board.bang(true, PICTURE);

    assertThat(board.finish())
        .contains("bit-banged spi4, with SCLK on pin 4, SDIN on pin 7, D/C# on pin 14");
    assertThat(board.recorded()).isEqualTo(board.meant);
  }

  @Test
  void dataThatComesLongAfterTheSetUpIsStillData() throws IOException {
    FakeBoard board = new FakeBoard(folder);
    board.pin(3, 0);
    board.reset();
    for (int i = 0; i < 20; i++) {
      board.spi(false, SET_UP);
      board.pause(100_000_000);
    }
    board.spi(true, PICTURE);

    assertThat(board.finish()).contains(ALL_PINS);
    assertThat(board.recorded()).isEqualTo(board.meant);
  }

  /** A byte is some 17 changes, so this is twice what the backlog holds. */
  @Test
  void trafficStreamsOnOnceThePinsAreSettled() throws IOException {
    FakeBoard board = new FakeBoard(folder);
    Random random = new Random(1);
    byte[] picture = new byte[1024];
    board.reset();
    board.spi(false, SET_UP);
    for (int frame = 0; frame < 128; frame++) {
      random.nextBytes(picture);
      board.spi(false, "21007F220007");
      board.spi(true, HexFormat.of().formatHex(picture));
    }
    board.pause(20_000_000);

    assertThat(board.recorder.display().ram().cell(7, 0)).isEqualTo(picture[1023] & 0xFF);
    assertThat(board.finish()).contains(ALL_PINS);
    assertThat(board.recorded().equals(board.meant)).isTrue();
  }

  /** Such bytes are passed on whole, without their edges. At 4 MHz one takes 2 us. */
  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void lateSpiBytesKeepTheirTimesAndFollowPinsThatMoveAmongThem(int mode) throws IOException {
    FakeBoard board = new FakeBoard(folder);
    board.spiMode = mode;
    board.reset();
    board.spi(false, SET_UP);
    for (int frame = 0; frame < 80; frame++) {
      board.spi(true, PICTURE);
    }
    board.pin(10, 0);
    long startNs = board.nowNs;
    board.say("spi 4000000 " + mode + " 010203E3E3E3A7A7A7", 7000);
    board.say("pin 9 0", 5000);
    board.say("pin 10 1", 6000);
    board.say("pin 10 0", 2000);
    for (String one : List.of("E3", "A6", "A4")) {
      board.say("spi 4000000 " + mode + " " + one, 3000);
    }
    board.finish();

    List<String> late = new ArrayList<>();
    try (Capture capture = Capture.open(folder.resolve("a.oledlog"))) {
      Display display = capture.display().build();
      display
          .monitor()
          .onWord(
              (timeNs, data, word) ->
                  late.add("%s%02X %d".formatted(data ? "d" : "c", word, timeNs - startNs)));
      capture.playOn(display);
    }
    assertThat(late)
        .endsWith(
            "d01 1875",
            "d02 3875",
            "d03 5875",
            "cE3 7875",
            "cE3 9875",
            "cE3 11875",
            "cE3 21875",
            "cA6 24875",
            "cA4 27875");
  }

  @Test
  void aDisplayIsFoundAfterMoreOtherChangesThanAreKept() throws IOException {
    FakeBoard board = new FakeBoard(folder);
    for (int i = 0; i < 1_200_000; i++) {
      board.pin(6, i % 2);
    }
    board.reset();
    board.spi(false, SET_UP);
    board.spi(true, PICTURE);

    assertThat(board.finish()).contains(ALL_PINS);
    assertThat(board.recorded()).isEqualTo(board.meant);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void anotherDevicesBytesAreNoDisplay(int seed) throws IOException {
    FakeBoard board = new FakeBoard(folder);
    Random random = new Random(seed);
    byte[] bytes = new byte[16];
    for (int i = 0; i < 40; i++) {
      random.nextBytes(bytes);
      board.spi(i % 2 == 1, HexFormat.of().formatHex(bytes));
    }

    assertThat(board.finish()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1, false", "40, false", "1, true", "40, true"})
  void aCardThatHasTheBusFirstDoesNotHideTheDisplay(int blocks, boolean dcIsGiven)
      throws IOException {
    FakeBoard board =
        new FakeBoard(folder, dcIsGiven ? Map.of("dc", "9") : Map.of(), Recorder.NEVER);
    board.pin(9, 0);
    board.say("spi 4000000 0 " + "FF".repeat(10), 21_000);
    for (int i = 0; i < blocks; i++) {
      board.pin(4, 0);
      board.say("spi 4000000 0 " + "400000000095FFFF".repeat(8), 129_000);
      board.pin(4, 1);
    }
    board.reset();
    board.spi(false, SET_UP);
    board.spi(true, PICTURE);

    assertThat(board.finish()).contains(ALL_PINS);
    assertThat(board.recorded()).isEqualTo(board.meant);
    assertThat(board.faults()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPinThatFallsAfterTheSetUpResetsOnlyIfItIsNamedAndTheTimeStillRunsOut(boolean named)
      throws IOException {
    FakeBoard board = new FakeBoard(folder, named ? Map.of("res", "8") : Map.of(), 1_000_000_000);
    board.reset();
    board.i2c("7800" + SET_UP);
    board.i2c("7840" + PICTURE);
    board.pause(200_000_000);
    board.pin(8, 0);
    while (board.nowNs < 3_100_000_000L) {
      board.pause(10_000_000);
    }

    assertThat(board.recorder.isOver()).isTrue();
    Recorded recorded = board.recorder.finish(true).orElseThrow();
    assertThat(recorded.isHeldInReset()).isEqualTo(named);
    assertThat(recorded.notes())
        .last()
        .asString()
        .contains(named ? "RES# on pin 8" : "give --res 8");
    assertThat(
            Files.readAllLines(folder.resolve("a.oledlog")).stream()
                .filter(line -> line.startsWith("reset")))
        .hasSize(named ? 2 : 1);
  }

  @Test
  void whatIsAssumedOfPinsThatWereNotFoundIsSaid() throws IOException {
    FakeBoard board = new FakeBoard(folder);
    board.bang(false, SET_UP);
    board.bang(true, PICTURE);

    assertThat(String.join("\n", board.recorder.finish(false).orElseThrow().notes()))
        .contains("tied low", "--cs", "--res");
  }

  @Test
  void aNamedResThatStaysLowIsSeen() throws IOException {
    FakeBoard board = new FakeBoard(folder, Map.of("res", "8"), Recorder.NEVER);
    board.pin(8, 0);
    board.spi(false, SET_UP);
    board.spi(true, PICTURE);

    assertThat(board.recorder.finish(false).orElseThrow().isHeldInReset()).isTrue();
    assertThat(board.recorded()).isEmpty();
  }

  @Test
  void aGivenDcIsBelievedWithoutASetUp() throws IOException {
    FakeBoard board = new FakeBoard(folder, Map.of("D/C", "9"), Recorder.NEVER);
    board.spi(true, PAGE);

    assertThat(board.finish()).isPresent();
    assertThat(board.recorded()).isEqualTo(board.meant);
  }

  @Test
  void onlyTheDisplaysAddressIsAcknowledgedAndItsStatusFollowsTheTraffic() throws IOException {
    FakeBoard board = new FakeBoard(folder);

    assertThat(board.say("ack? 3C", 0)).isEqualTo("yes");
    assertThat(board.say("ack? 3D", 0)).isEqualTo("no");
    assertThat(Integer.parseInt(board.say("read?", 0), 16) & 0x40).isEqualTo(0x40);
    board.i2c("7800AF");
    assertThat(Integer.parseInt(board.say("read?", 0), 16) & 0x40).isZero();
  }

  @Test
  void messagesThatComeTooSoonArePutOffTogether() throws IOException {
    FakeBoard board = new FakeBoard(folder);
    for (String message :
        List.of(
            "start 100000",
            "i2c 7800" + SET_UP,
            "stop",
            "start 100000",
            "i2c 7840" + PICTURE,
            "stop")) {
      board.say(message, 0);
    }

    assertThat(board.finish()).isPresent();
    assertThat(board.recorded()).hasSize(SET_UP.length() / 2 + 1024);
    assertThat(board.faults()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "jump, there is no such message",
    "pin 9, too few fields",
    "pin 9 2, 2 is not from 0 to 1",
    "pin a/b 1, a name is up to 16",
    "spi 0 0 AE, 0 is not from 1",
    "spi 1000 0 A, pairs of hex digits",
    "i2c 78, there is no START",
    "start fast, is not a whole number",
    "ack? 80, the address is 00 to 7F"
  })
  void aBadMessageIsNamed(String message, String problem) throws IOException {
    FakeBoard board = new FakeBoard(folder);

    assertThatThrownBy(() -> board.say(message, 0))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("message 2", message, problem);
  }
}
