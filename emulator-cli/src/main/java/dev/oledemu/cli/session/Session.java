package dev.oledemu.cli.session;

import dev.oledemu.Diagnosis;
import dev.oledemu.DiagnosisBuilder;
import dev.oledemu.Display;
import dev.oledemu.DisplayBuilder;
import dev.oledemu.Panel;
import dev.oledemu.catalog.PanelSpec;
import dev.oledemu.cli.input.Capture;
import dev.oledemu.cli.input.Captures;
import dev.oledemu.cli.io.Console;
import dev.oledemu.i2c.I2c;
import dev.oledemu.log.Expectation;
import dev.oledemu.log.LogHeader;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Replayable;
import dev.oledemu.model.Traffic;
import dev.oledemu.spec.ChipSpec;
import dev.oledemu.text.Text;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An opened input and the hardware to play it on. It can be played on any number of displays. */
public final class Session implements Closeable {
  private final String name;
  private final Capture capture;
  private final SharedOptions options;
  private final Console console;
  private final Path folder;
  private final DisplayBuilder builder;
  private boolean running;

  private Session(String file, Capture capture, SharedOptions options, Console console)
      throws IOException {
    this.name = file.equals("-") ? "standard input" : file;
    this.capture = capture;
    this.options = options;
    this.console = console;
    this.folder = Path.of(file).resolveSibling("");
    this.builder = options.choices().display(capture.header(), name, folder);
    options.applyTo(builder);
  }

  /** Opens a file, or standard input for "-", and says what it had to assume. */
  public static Session open(String file, SharedOptions options, Console console)
      throws IOException {
    return open(file, options, console, true);
  }

  /** Opens a file only for its words, which are the same whatever the display's state. */
  public static Session openWords(String file, SharedOptions options, Console console)
      throws IOException {
    return open(file, options, console, false);
  }

  /** Follows a log on standard input as it arrives. It can be played once, and not read ahead. */
  public static Session follow(SharedOptions options, Console console) throws IOException {
    return of(
        "-", Captures.follow(console.in(), options.inputOptions(console)), options, console, false);
  }

  private static Session open(
      String file, SharedOptions options, Console console, boolean readAhead) throws IOException {
    Capture capture = Captures.open(file, console.in(), options.inputOptions(console));
    return of(file, capture, options, console, readAhead);
  }

  private static Session of(
      String file, Capture capture, SharedOptions options, Console console, boolean readAhead)
      throws IOException {
    try {
      Session session = new Session(file, capture, options, console);
      session.chooseStart(readAhead);
      return session;
    } catch (IOException | RuntimeException e) {
      capture.close();
      throw e;
    }
  }

  /** What to call the input in messages. It is the user's text. */
  public String name() {
    return name;
  }

  /** Where the files that the input names are looked for. */
  public Path folder() {
    return folder;
  }

  public Capture capture() {
    return capture;
  }

  /** The header with which a log in {@code logFolder} replays on the same hardware. */
  public LogHeader headerFor(Path logFolder) {
    LogHeader stated = capture.header();
    Panel panel = newDisplay(false).panel();
    boolean unnamed = options.choices().namesNoHardware(stated);
    boolean isFile = !Panel.names().contains(panel.name()) && !panel.name().equals(PanelSpec.PINS);
    String panelName =
        isFile
            ? logFolder
                .toAbsolutePath()
                .relativize(Path.of(panel.name()).toAbsolutePath())
                .toString()
            : panel.name();
    Boolean externalVcc = options.choices().externalVcc();
    return new LogHeader(
        unnamed ? null : new LogHeader.Name(panel.chip().id(), 0),
        unnamed ? null : new LogHeader.Name(panelName, 0),
        stated.bus(),
        externalVcc != null ? externalVcc : stated.externalVcc(),
        address(),
        (running || options.start != SharedOptions.Start.AUTO)
            ? Boolean.valueOf(running)
            : stated.running());
  }

  /** Such as "a.oledlog:12" or "a.sr, sample 4711". */
  public String place(long place) {
    if (place == 0) {
      return name;
    }
    return name
        + (capture.placeUnit().equals("line") ? ":" : ", " + capture.placeUnit() + " ")
        + place;
  }

  /** A diagnosis that looks at a moment, or for null at the settled end. */
  public DiagnosisBuilder newDiagnosis(@Nullable Long atNs) {
    DiagnosisBuilder diagnosis =
        Diagnosis.on(builder.running(running)).mayBeCutOff(capture.mayBeCutOff());
    return atNs == null ? diagnosis : diagnosis.at(atNs);
  }

  public Display newDisplay(boolean checks) {
    return builder.checks(checks).running(running).build();
  }

  /** Plays up to {@code --at} and runs on to it; or else plays everything, and lets it settle. */
  public void playToPicture(Display display) throws IOException {
    playToPicture(display, expectation -> {});
  }

  public void playToPicture(Display display, Consumer<Expectation> expectations)
      throws IOException {
    Long atNs = options.atNs();
    requireTraffic(pass(display.traffic(), untilNs(), expectations));
    if (atNs == null) {
      display.settle();
    } else {
      display.advanceTo(atNs);
    }
  }

  /** Plays up to {@code --at}, or everything. */
  public void play(Traffic traffic) throws IOException {
    play(traffic, untilNs());
  }

  /** Plays the traffic up to a time. The rest is still read, so that bad input is never missed. */
  public void play(Traffic traffic, long untilNs) throws IOException {
    requireTraffic(pass(traffic, untilNs, expectation -> {}));
  }

  /**
   * The traffic up to a time, or all of it. I2C that never reaches the display is left to the
   * checks.
   */
  public Replayable trafficToCheck(@Nullable Long untilNs) {
    return traffic -> {
      TrafficGate gate =
          pass(traffic, Objects.requireNonNullElse(untilNs, Long.MAX_VALUE), expectation -> {});
      if (!gate.sawTransfer()) {
        requireTraffic(gate);
      }
      if (untilNs != null) {
        traffic.idle(untilNs);
      }
    };
  }

  @Override
  public void close() throws IOException {
    capture.close();
  }

  private long untilNs() {
    return Objects.requireNonNullElse(options.atNs(), Long.MAX_VALUE);
  }

  private TrafficGate pass(Traffic traffic, long untilNs, Consumer<Expectation> expectations)
      throws IOException {
    TrafficGate gate = new TrafficGate(traffic, untilNs);
    capture.play(
        gate,
        expectation -> {
          if (gate.isOpen()) {
            expectations.accept(expectation);
          }
        });
    Set<Integer> written = gate.addressesWritten();
    if (written.contains(I2c.ADDRESS_LOW)
        && written.contains(I2c.ADDRESS_HIGH)
        && address() == null) {
      console.note(
          name
              + ": there are two displays, at 3C and 3D; this is the first to be written to. Choose with --address");
    }
    return gate;
  }

  private @Nullable Integer address() {
    return options.address != null ? options.address : capture.header().address();
  }

  /** A log may be empty on purpose, to look at the reset state. A capture is not. */
  private void requireTraffic(TrafficGate gate) throws BadInputException {
    Set<Integer> written = gate.addressesWritten();
    Integer address = address();
    boolean addressed =
        address == null
            ? written.contains(I2c.ADDRESS_LOW) || written.contains(I2c.ADDRESS_HIGH)
            : written.contains(address);
    if (gate.sawWord() || addressed || capture.isLog()) {
      return;
    }
    String others =
        written.isEmpty()
            ? ""
            : "; the I2C writes go to "
                + Text.hex(List.copyOf(written))
                + ", not to "
                + (address == null ? "3C or 3D" : Text.hex(address));
    if (written.isEmpty() && !gate.addressesRead().isEmpty()) {
      others = "; there are only I2C reads, from " + Text.hex(List.copyOf(gate.addressesRead()));
    }
    throw new BadInputException(
        name,
        "no display traffic" + others + ". Capture the display's own bus while the program draws");
  }

  private void chooseStart(boolean readAhead) throws IOException {
    LogHeader header = capture.header();
    boolean stated = options.start != SharedOptions.Start.AUTO || header.running() != null;
    running =
        options.start == SharedOptions.Start.AUTO
            ? Boolean.TRUE.equals(header.running())
            : options.start == SharedOptions.Start.RUNNING;
    boolean unnamed = options.choices().namesNoHardware(header);
    if (!readAhead || (stated && !unnamed)) {
      return;
    }
    Display scratch = newDisplay(false);
    Opening opening = Opening.of(capture, scratch, unnamed);
    Panel panel = scratch.panel();
    if (unnamed) {
      String hint =
          PanelGuess.betterThan(panel, opening, header.bus())
              .map(better -> "; the traffic points to --panel " + better)
              .orElse("");
      console.note(name + ": no chip or panel is named, so " + panel + " is assumed" + hint);
    }
    if (!stated && opening.startsInMidRun(ChipSpec.of(panel.chip()))) {
      running = true;
      console.note(
          name
              + ": picture data comes before any reset or set-up, so the display is assumed to be running with its usual set-up; --start power-on assumes nothing");
    }
  }
}
