package dev.oledemu.cli.command;

import dev.oledemu.Display;
import dev.oledemu.Frame;
import dev.oledemu.capture.bridge.Hookup;
import dev.oledemu.capture.bridge.Recorded;
import dev.oledemu.capture.bridge.Recorder;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.io.Folders;
import dev.oledemu.cli.io.Interrupt;
import dev.oledemu.cli.io.Stty;
import dev.oledemu.cli.output.ReplayOptions;
import dev.oledemu.cli.output.picture.Painter;
import dev.oledemu.cli.output.terminal.Inset;
import dev.oledemu.cli.run.Buttons;
import dev.oledemu.cli.run.Keypad;
import dev.oledemu.cli.run.Program;
import dev.oledemu.cli.run.Supervisor;
import dev.oledemu.cli.session.Session;
import dev.oledemu.cli.session.SharedOptions;
import dev.oledemu.cli.session.Values;
import dev.oledemu.model.Bus;
import dev.oledemu.text.Units;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the user's own program against the chip. */
@Command(
    name = "run",
    header = "Runs your sketch, script, firmware or Linux program against the chip.",
    description = "The panel is shown live, and the run ends with the diagnosis.",
    footer = {
      "  oledemu run --board uno --press 2@1s --for 3s -o boot.oledlog menu.ino",
      "  oledemu run -- python3 clock.py"
    },
    customSynopsis = {
      "oledemu run [OPTIONS] SKETCH.ino | SCRIPT.py | FIRMWARE.hex",
      "  or:  oledemu run [OPTIONS] -- COMMAND..."
    })
public final class RunCommand implements Callable<Integer> {
  /** For an endless program that nobody watches, and so nobody would stop. */
  private static final long UNWATCHED_NS = 10_000_000_000L;

  private final Console console;

  @Mixin private ProgramOptions what = new ProgramOptions();

  @Option(
      names = "--for",
      paramLabel = "TIME",
      converter = Values.Time.class,
      description =
          "Stops at the first pause in the traffic after this long. Default: at the program's end or Ctrl-C; 10s without a terminal, unless it is a Linux program.")
  private @Nullable Long forNs;

  @Mixin private PartOptions parts = new PartOptions();

  @Mixin private RunResults results = new RunResults();

  @Mixin private SharedOptions options = new SharedOptions();

  public RunCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Program program = what.program();
    Hookup hookup = options.hookup(what.pins(), program::line).with(parts.devices());
    Path workspace = Files.createTempDirectory("oledemu");
    Interrupt.Scope tidy = console.interrupt().finallyRun(() -> Folders.delete(workspace));
    try (tidy) {
      Path log = workspace.resolve("traffic.oledlog");
      // A mistake in the options is not to cost a whole run.
      results.check(options);
      Buttons buttons = parts.buttons(program, workspace);
      displayFor(
          Files.writeString(
              log, "bus " + Objects.requireNonNullElse(hookup.bus(), Bus.SPI4) + "\n"));
      return run(program, hookup, buttons, log);
    }
  }

  private int run(Program program, Hookup hookup, Buttons buttons, Path log)
      throws IOException, InterruptedException {
    Inset inset = new Inset(console);
    boolean watched = inset.isVisible();
    long dueNs = dueNs(program, watched);
    try (Recorder recorder = new Recorder(hookup, log, dueNs, this::displayFor)) {
      ReplayOptions look = results.onTerminal();
      Supervisor.Ending ending;
      Interrupt.Scope modes = Stty.preserved(console);
      try (modes;
          inset;
          Keypad keys = watched ? parts.keypad(program, buttons, console) : null) {
        if (keys != null && program.isEndless()) {
          console.note("to press a button, type its pin's number and Enter; Ctrl-C ends the run");
        }
        Supervisor.View view =
            (display, nowNs) -> {
              if (keys != null) {
                keys.poll(nowNs);
              }
              if (watched && display != null) {
                inset.show(paint(display, look));
              }
            };
        ending =
            new Supervisor(program, recorder, console, view, watched).run(log.resolveSibling(""));
      }
      boolean isTimeUp = recorder.isOver();
      Optional<Recorded> connection = recorder.finish(ending.cutOff());
      recorder.missedDevices().forEach(note -> console.note(program.name() + ": " + note));
      int status = ExitStatus.FAILED;
      if (connection.isPresent()) {
        status =
            results.report(
                log,
                program.name(),
                connection.get(),
                watched,
                ending.failure().isPresent(),
                options,
                console);
      } else if (ending.failure().isEmpty()) {
        console.error(program.name() + ": " + whyNoDisplay(recorder, program, hookup, isTimeUp));
      }
      ending.failure().ifPresent(failure -> console.error(program.name() + ": " + failure));
      return ending.failure().isPresent() ? ExitStatus.FAILED : status;
    }
  }

  private long dueNs(Program program, boolean watched) {
    if (forNs == null && program.isEndless() && !watched) {
      console.note("it is run for at most 10 s; choose another time with --for");
      return UNWATCHED_NS;
    }
    return Objects.requireNonNullElse(forNs, Recorder.NEVER);
  }

  private Display displayFor(Path log) throws IOException {
    try (Session session = Session.ofRun(log, "run", false, options)) {
      return session.newDisplay(false);
    }
  }

  private Frame paint(Display display, ReplayOptions look) {
    Painter painter = look.painter(display.panel(), options.rotation());
    return painter.paint(display.glass().frame(painter.look().source()));
  }

  private static String whyNoDisplay(
      Recorder recorder, Program program, Hookup hookup, boolean isTimeUp) {
    if (hookup.bus() != null && hookup.bus().isParallel()) {
      return "no words were seen on the parallel bus; name all its pins with --pins, as in d0=2,...,d7=9,wr=10,dc=11";
    }
    if (recorder.usedSpi()) {
      return "it used SPI, but the bytes are no display's set-up, or no pin acts as D/C#; check that D/C# is an output, and name it with --dc";
    }
    return "it never touched a display on I2C or SPI in "
        + Units.time(recorder.nowNs())
        + "; check that it gets as far as the display's set-up"
        + (program.isSimulated() ? "" : ", and that it uses /dev/i2c-1 or /dev/spidev0.0")
        + (isTimeUp ? ", or give it longer with --for" : "");
  }
}
