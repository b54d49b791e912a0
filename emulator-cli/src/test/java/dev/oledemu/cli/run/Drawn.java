package dev.oledemu.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Frame;
import dev.oledemu.cli.Launched;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** The pictures that the test sketches and programs draw. */
final class Drawn {
  static final Path RESOURCES = Launched.ROOT.resolve("emulator-cli/src/test/resources");

  static final Frame PATTERN = of(128, (x, y) -> isInPattern(x, y) ? 0xFFFFFF : 0);
  static final Frame INVERSE = of(128, (x, y) -> isInPattern(x, y) ? 0 : 0xFFFFFF);
  static final Frame COLOURS =
      of(96, (x, y) -> List.of(0xFF0000, 0x00FF00, 0x0000FF, 0xFFFFFF).get((x / 8 + y / 4) % 4));

  private Drawn() {}

  /** Runs with a picture for output, and asserts that nothing is wrong. */
  static Frame by(Path folder, List<Object> program) throws Exception {
    List<Object> args =
        new ArrayList<>(
            List.of("run", "--fatal", "warning", "--style", "pixels", "-o", "shown.png"));
    args.addAll(program);
    Launched.Result result = new Launched(folder).run(args.toArray());
    assertThat(result.status()).as(result.toString()).isZero();
    return Frame.readPng(folder.resolve("shown.png"));
  }

  private static boolean isInPattern(int x, int y) {
    return (x / 8 + y / 4) % 3 == 0 || x == y;
  }

  private static Frame of(int width, IntBinaryOperator colour) {
    return of(width, 64, colour);
  }

  static Frame of(int width, int height, IntBinaryOperator colour) {
    return Frame.of(
        width,
        height,
        IntStream.range(0, width * height)
            .map(i -> colour.applyAsInt(i % width, i / width))
            .toArray());
  }
}
