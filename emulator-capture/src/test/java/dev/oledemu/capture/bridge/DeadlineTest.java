package dev.oledemu.capture.bridge;

import static dev.oledemu.capture.bridge.FakeBoard.SET_UP;
import static dev.oledemu.capture.bridge.RecorderTest.PAGE;
import static dev.oledemu.capture.bridge.RecorderTest.PICTURE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a run is stopped once its time is up. */
class DeadlineTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(longs = {1_200_000_000, 1_203_000_000, 1_207_000_000, 1_211_000_000})
  void theTimeRunsOutBetweenTwoPicturesAndNotBetweenTwoPages(long dueNs) throws IOException {
    FakeBoard board = new FakeBoard(folder, Map.of(), dueNs);
    board.spi(false, SET_UP);
    while (!board.recorder.isOver()) {
      for (int page = 0; page < 8; page++) {
        board.spi(true, PAGE);
        board.pause(1_000_000);
      }
      board.pause(4_000_000);
    }
    board.finish();

    long bytes = board.recorded().stream().filter(word -> word.startsWith("d")).count();
    assertThat(bytes % 1024).isZero();
    // A picture takes 8 * (0.256 + 1) + 4 ms.
    assertThat(bytes / 1024).isBetween(dueNs / 14_100_000, dueNs / 14_000_000 + 1);
  }

  @ParameterizedTest
  @CsvSource({"0, false", "1500000000, true"})
  void halfAPictureIsTheDriversFaultOnlyIfItHadTimeToFinish(long silenceNs, boolean isBlamed)
      throws IOException {
    FakeBoard board = new FakeBoard(folder, Map.of(), 1_000_000_000);
    board.spi(false, SET_UP);
    board.spi(true, PICTURE);
    board.spi(false, "21007F220007");
    board.spi(true, PAGE.repeat(3) + "FF");
    board.pause(silenceNs);
    board.recorder.finish(true);

    assertThat(board.faults().contains("short-update")).isEqualTo(isBlamed);
  }

  /** Blinka sends each command byte in a transfer of its own, and Linux may hold any of them up. */
  @ParameterizedTest
  @ValueSource(
      longs = {
        1_000_000_000,
        1_007_000_000,
        1_014_000_000,
        1_021_000_000,
        1_022_500_000,
        1_024_000_000,
        1_025_500_000
      })
  void aProgramThatNeverRestsIsNotStoppedInTheMiddleOfACommand(long dueNs) throws IOException {
    FakeBoard board = new FakeBoard(folder, Map.of(), dueNs);
    board.i2c("7800" + SET_UP);
    while (!board.recorder.isOver()) {
      board.i2c("7840" + PICTURE);
      board.pause(1_600_000);
      board.i2c("788021");
      board.pause(2_000_000);
      board.i2c("7800007F");
    }
    board.finish();

    assertThat(board.recorded()).endsWith("d18");
    assertThat(board.faults()).isEmpty();
  }
}
