package dev.oledemu.capture.open;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A seed that is refused early would leave its reader unfuzzed. */
class FuzzSeedsTest {
  static List<Path> seeds() throws IOException {
    Path folder =
        Path.of(System.getProperty("oledemu.root"), "emulator-capture/src/test/resources/fuzz");
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everySeedReachesTheBus(Path seed) throws IOException {
    assertThat(ReaderFuzzer.play(Files.readAllBytes(seed))).isPositive();
  }
}
