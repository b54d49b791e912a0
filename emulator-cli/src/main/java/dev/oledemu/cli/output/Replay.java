package dev.oledemu.cli.output;

import dev.oledemu.Display;
import dev.oledemu.Frame;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.io.OutputFile;
import dev.oledemu.cli.io.Terminal;
import dev.oledemu.cli.output.film.FrameFolder;
import dev.oledemu.cli.output.film.Gif;
import dev.oledemu.cli.output.picture.Painter;
import dev.oledemu.cli.output.report.Report;
import dev.oledemu.cli.output.terminal.LivePlayer;
import dev.oledemu.cli.output.terminal.Player;
import dev.oledemu.cli.output.terminal.StillPicture;
import dev.oledemu.cli.output.time.Camera;
import dev.oledemu.cli.output.time.StillExposure;
import dev.oledemu.cli.output.time.Survey;
import dev.oledemu.cli.output.time.TimeSpan;
import dev.oledemu.cli.output.wave.PinDump;
import dev.oledemu.cli.session.Session;
import dev.oledemu.cli.session.SharedOptions;
import dev.oledemu.text.Units;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** Plays an input to the outputs that the options ask for. */
public final class Replay {
  /** A log that only sets up and draws would flash by, so its GIF runs on to this length. */
  private static final long SHORTEST_LOOP_NS = 1_000_000_000;

  private final ReplayOptions options;
  private final SharedOptions shared;
  private final Console console;

  public Replay(ReplayOptions options, SharedOptions shared, Console console) {
    this.options = options;
    this.shared = shared;
    this.console = console;
  }

  public void run(String file) throws IOException {
    boolean live = options.play && file.equals("-");
    if (options.output != null) {
      OutputFile.checkTarget(options.output, file);
    }
    options.check(shared.atNs(), live);
    // Notes and the progress bar would be drawn over a moving picture, so they wait until it ends.
    ByteArrayOutputStream held = new ByteArrayOutputStream();
    Console notes =
        options.play ? new Console(console.in(), console.rawOut(), held, Terminal.NONE) : console;
    try (Session session =
        live ? Session.follow(shared, notes) : Session.open(file, shared, notes)) {
      if (live) {
        follow(session);
      } else {
        hintAt(session, write(session));
      }
    } finally {
      console.err().print(held.toString(StandardCharsets.UTF_8));
    }
  }

  private void follow(Session session) throws IOException {
    Display display = session.newDisplay(true);
    Painter painter = options.painter(display.panel(), shared.rotation());
    new LivePlayer(session, display)
        .play(console, painter, options.speed(), options.endNs(shared.atNs()));
    hintAt(session, Hint.of(display, display.findings(), display.frame().litCount() == 0));
  }

  /** Returns a hint, if the picture calls for one. */
  public Optional<String> write(Session session) throws IOException {
    Survey survey = new Survey(session, options.endNs(shared.atNs()));
    Frame last =
        console.job(progress -> write(session, survey, options.play ? share -> {} : progress));
    return Hint.of(survey.display(), survey.findings(), last.litCount() == 0);
  }

  /** Returns the last picture. */
  private Frame write(Session session, Survey survey, DoubleConsumer progress) throws IOException {
    Painter painter = options.painter(survey.display().panel(), shared.rotation());
    Camera camera =
        new Camera(
            session,
            options.look.source(),
            Objects.requireNonNullElse(options.exposureNs, 0L),
            progress);
    Target target = options.target();
    Frame last =
        target.isStill()
            ? lastPicture(survey, camera)
            : survey.display().glass().frame(camera.style());
    FrameFolder frames =
        options.frames == null
            ? null
            : new FrameFolder(options.frames, survey, span(session, survey, 0), painter);
    switch (target) {
      case TERMINAL -> StillPicture.print(painter.paint(last), console);
      case PLAY ->
          new Player(span(session, survey, 0), options.speed()).play(camera, console, painter);
      case PNG -> save(out -> out.write(painter.paint(last).toPng()));
      case GIF -> {
        TimeSpan span = span(session, survey, survey.endsWithWord() ? SHORTEST_LOOP_NS : 0);
        save(out -> new Gif(span, options.speed(), painter).write(camera, out));
      }
      case HTML -> {
        Report report = new Report(session, survey, span(session, survey, 0), painter);
        save(out -> report.write(out, progress));
      }
      case VCD -> {
        PinDump pins = new PinDump(survey, options.fromNs, options.endNs(shared.atNs()));
        save(out -> pins.write(session, out, progress));
      }
      case FRAMES -> {}
    }
    if (frames != null) {
      frames.write(camera, console.interrupt());
    }
    return last;
  }

  private Frame lastPicture(Survey survey, Camera camera) throws IOException {
    if (camera.exposureNs() == 0) {
      return survey.display().glass().frame(camera.style());
    }
    return options.endNs(shared.atNs()) == null
        ? StillExposure.settled(camera, survey.endNs())
        : StillExposure.endingAt(camera, survey.endNs());
  }

  private TimeSpan span(Session session, Survey survey, long shortestNs) {
    long fromNs = Objects.requireNonNullElse(options.fromNs, 0L);
    if (fromNs > survey.endNs()) {
      throw new IllegalArgumentException(
          "%s ends at %s, before --from; add --to to run on past its end"
              .formatted(session.name(), Units.time(survey.endNs())));
    }
    return new TimeSpan(fromNs, Math.max(survey.endNs(), shortestNs));
  }

  private void save(OutputFile.Content content) throws IOException {
    OutputFile.write(Objects.requireNonNull(options.output), content);
  }

  private void hintAt(Session session, Optional<String> hint) {
    hint.ifPresent(line -> console.note(session.name() + ": " + line));
  }
}
