package dev.oledemu.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.cli.Launched;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.output.film.Gif;
import dev.oledemu.cli.output.picture.Look;
import dev.oledemu.cli.output.picture.Painter;
import dev.oledemu.cli.output.report.Report;
import dev.oledemu.cli.output.time.Camera;
import dev.oledemu.cli.output.time.StillExposure;
import dev.oledemu.cli.output.time.Survey;
import dev.oledemu.cli.output.time.TimeSpan;
import dev.oledemu.cli.output.wave.PinDump;
import dev.oledemu.cli.session.Session;
import dev.oledemu.cli.session.SharedOptions;
import dev.oledemu.model.Style;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each long job tells how far it is, although the input that it replays is read in an instant. */
class ProgressTest {
  private static final TimeSpan SECOND = new TimeSpan(0, 1_000_000_000);

  private final List<Double> shares = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {"gif", "frames", "exposure", "exposures", "report", "vcd"})
  void itGoesSteadilyToTheEnd(String job) throws IOException {
    String log = Launched.ROOT.resolve("samples/hello.oledlog").toString();
    try (Session session = Session.open(log, new SharedOptions(), Console.silent())) {
      Survey survey = new Survey(session, SECOND.toNs());
      Painter painter = new Painter(survey.display().panel(), Look.LIGHT, 1, 0);
      Camera camera =
          new Camera(
              session, Style.LIGHT, job.startsWith("exposure") ? 500_000_000 : 0, shares::add);
      OutputStream nowhere = OutputStream.nullOutputStream();
      switch (job) {
        case "gif", "exposures" -> new Gif(SECOND, 1, painter).write(camera, nowhere);
        case "frames" -> camera.shootAll(SECOND, (timeNs, picture) -> {});
        case "exposure" -> StillExposure.endingAt(camera, SECOND.toNs());
        case "report" -> new Report(session, survey, SECOND, painter).write(nowhere, shares::add);
        default -> new PinDump(survey, 0L, SECOND.toNs()).write(session, nowhere, shares::add);
      }
    }

    assertThat(shares.stream().map(share -> Math.min(1, share)).toList())
        .hasSizeGreaterThan(40)
        .isSorted();
    assertThat(shares.get(0)).isLessThan(0.1);
    assertThat(shares.get(shares.size() - 1)).isGreaterThan(0.95);
  }
}
