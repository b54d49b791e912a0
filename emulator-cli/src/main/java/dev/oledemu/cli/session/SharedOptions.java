package dev.oledemu.cli.session;

import dev.oledemu.capture.Capture;
import dev.oledemu.capture.CaptureBuilder;
import dev.oledemu.capture.bridge.Hookup;
import dev.oledemu.cli.io.Console;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads traffic. They override a log's header. */
public final class SharedOptions {
  /** Where the panel's supply comes from. The names are the option's values. */
  enum Vcc {
    EXTERNAL,
    PUMP
  }

  enum RamContents {
    ZERO,
    NOISE
  }

  /** The state of the display when the input begins. */
  enum Start {
    AUTO("auto"),
    POWER_ON("power-on"),
    RUNNING("running");

    private final String id;

    Start(String id) {
      this.id = id;
    }

    @Override
    public String toString() {
      return id;
    }
  }

  @Option(
      names = "--chip",
      paramLabel = "CHIP",
      converter = Values.ChipName.class,
      description =
          "ssd1305, ssd1306, ssd1309, ssd1312, ssd1315, ssd1322, ssd1327, ssd1331, ssd1351, sh1106 or sh1107.")
  @Nullable Chip chip;

  @Option(
      names = "--panel",
      paramLabel = "PANEL",
      description = "A name from 'oledemu panels', or a .panel file.")
  @Nullable String panel;

  @Option(
      names = "--bus",
      paramLabel = "BUS",
      converter = Values.BusName.class,
      description =
          "i2c, spi4, spi3, 6800 or 8080; for colour chips also wider ones, such as 8080-16.")
  @Nullable Bus bus;

  @Option(
      names = "--address",
      paramLabel = "3C|3D",
      converter = Values.Address.class,
      description = "The display's I2C address. Default: the first that is sent a byte.")
  @Nullable Integer address;

  @Option(
      names = "--vcc",
      paramLabel = "external|pump",
      description = "Whether the panel has its own supply or needs the charge pump.")
  @Nullable Vcc vcc;

  @Option(
      names = {"--fosc", "--cl"},
      paramLabel = "FREQUENCY",
      converter = Values.Frequency.class,
      description = "A fixed FOSC or an external clock, such as 540kHz, whatever the driver sets.")
  @Nullable Long foscHz;

  @Option(
      names = "--on-delay",
      paramLabel = "TIME",
      converter = Values.Time.class,
      description =
          "How long the panel stays dark after display on. Default: the chip's own, 100ms or 200ms.")
  @Nullable Long onDelayNs;

  @Option(
      names = "--ram",
      paramLabel = "zero|noise",
      description = "What RAM holds at power-on. Default: zero.")
  @Nullable RamContents ram;

  @Option(
      names = "--start",
      paramLabel = "auto|power-on|running",
      description =
          "Whether the display was already set up. Default: auto, which is running if picture data comes before any reset or set-up.")
  Start start = Start.AUTO;

  @Option(
      names = "--reset-wired",
      description = "The module has a RES pin, so a set-up with no pulse on it is a fault.")
  boolean resetWired;

  @Option(
      names = "--at",
      paramLabel = "TIME",
      converter = Values.Time.class,
      description =
          "The moment to look at, such as 1.5s. Default: once the display has settled after the input.")
  @Nullable Long atNs;

  @Option(
      names = "--rotate",
      paramLabel = "0|90|180|270",
      converter = Values.Rotation.class,
      description = "Turns pictures clockwise.")
  int rotation;

  @Option(
      names = "--pins",
      paramLabel = "PIN=CHANNEL",
      split = ",",
      description =
          "Which channel of a capture is which pin, such as scl=D0,sda=D1. In a decoded export, bus=NAME picks an analyser, and dc=miso reads D/C# from MISO.")
  Map<String, String> pins = new LinkedHashMap<>();

  @Option(
      names = "--input-format",
      paramLabel = "FORMAT",
      description = "The input's format. Default: recognised from its content.")
  @Nullable String format;

  @Option(
      names = "--glitch",
      paramLabel = "TIME",
      converter = Values.Time.class,
      description = "Ignores clock pulses up to this long; 0 keeps them all.")
  @Nullable Long glitchNs;

  @Option(
      names = "--sample-rate",
      paramLabel = "FREQUENCY",
      converter = Values.Frequency.class,
      description = "For a capture that does not state its own.")
  @Nullable Long sampleRateHz;

  public @Nullable Long atNs() {
    return atNs;
  }

  /** For a command that makes no picture. */
  public void mentionUnusedRotation(Console console) {
    if (rotation != 0) {
      console.note("--rotate turns pictures, so it is not used here");
    }
  }

  /** Degrees clockwise. */
  public int rotation() {
    return rotation;
  }

  /**
   * How a running program's display is connected. A real module answers to 3C unless it is changed.
   */
  public Hookup hookup(Map<String, String> morePins, UnaryOperator<String> lines) {
    if (format != null || glitchNs != null || sampleRateHz != null) {
      throw new IllegalArgumentException(
          "--input-format, --glitch and --sample-rate are for captures; leave them out");
    }
    Map<String, String> all = new LinkedHashMap<>(pins);
    all.putAll(morePins);
    all.replaceAll(
        (pin, line) -> line.equalsIgnoreCase(Hookup.NONE) ? Hookup.NONE : lines.apply(line));
    return new Hookup(bus, all, Objects.requireNonNullElse(address, 0x3C));
  }

  CaptureBuilder capture(Console console) {
    CaptureBuilder builder = logOfRun(console);
    pins.forEach(builder::pin);
    return builder;
  }

  /** The pins have done their work by the time that there is a log. */
  CaptureBuilder logOfRun(Console console) {
    CaptureBuilder builder = Capture.builder().onNote(console::note).onProgress(console::progress);
    builder.resetWired(resetWired);
    Optional.ofNullable(format).ifPresent(builder::format);
    Optional.ofNullable(chip).ifPresent(builder::chip);
    Optional.ofNullable(panel).ifPresent(builder::panel);
    Optional.ofNullable(bus).ifPresent(builder::bus);
    Optional.ofNullable(address).ifPresent(builder::address);
    Optional.ofNullable(vcc).map(Vcc.EXTERNAL::equals).ifPresent(builder::externalVcc);
    Optional.ofNullable(glitchNs).map(Duration::ofNanos).ifPresent(builder::glitch);
    Optional.ofNullable(sampleRateHz).ifPresent(builder::sampleRateHz);
    Optional.ofNullable(foscHz).ifPresent(builder::foscHz);
    Optional.ofNullable(onDelayNs).map(Duration::ofNanos).ifPresent(builder::displayOnDelay);
    Optional.ofNullable(ram).map(RamContents.NOISE::equals).ifPresent(builder::noisyRam);
    return start == Start.AUTO ? builder : builder.running(start == Start.RUNNING);
  }
}
