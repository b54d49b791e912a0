package dev.oledemu.cli.output;

import dev.oledemu.Panel;
import dev.oledemu.cli.io.OutputFile;
import dev.oledemu.cli.output.picture.Look;
import dev.oledemu.cli.output.picture.Painter;
import dev.oledemu.cli.session.Values;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what to make of a replay, and the rules for combining them. */
public final class ReplayOptions {
  private static final int MAX_SCALE = 32;
  private static final int GLASS_SCALE = 6;
  private static final double SLOWEST = 1e-4;
  private static final double FASTEST = 1e4;
  private static final long MAX_EXPOSURE_NS = 60_000_000_000L;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "A .png picture, .gif animation, .html report or .vcd waveform. Default: the terminal.")
  @Nullable Path output;

  @Option(
      names = "--frames",
      paramLabel = "DIR",
      description = "Writes a PNG for each change of the picture, and an index of their times.")
  @Nullable Path frames;

  @Option(
      names = "--play",
      description = "Animates in the terminal. With - it follows a running program.")
  boolean play;

  @Option(names = "--style", paramLabel = "pixels|light|glass", description = "Default: light.")
  Look look = Look.LIGHT;

  @Option(
      names = "--scale",
      paramLabel = "N",
      description = "Enlarges pictures, up to 32 times. Default: 1, or 6 for glass in a file.")
  @Nullable Integer scale;

  @Option(
      names = "--exposure",
      paramLabel = "TIME",
      converter = Values.Time.class,
      description = "Averages the light over this long, as an eye or a camera does.")
  @Nullable Long exposureNs;

  @Option(
      names = "--from",
      paramLabel = "TIME",
      converter = Values.Time.class,
      description = "Where an animation, report or waveform starts.")
  @Nullable Long fromNs;

  @Option(
      names = "--to",
      paramLabel = "TIME",
      converter = Values.Time.class,
      description = "Where it ends. The chip runs on past the end of the input.")
  @Nullable Long toNs;

  @Option(
      names = "--speed",
      paramLabel = "FACTOR",
      description = "For a GIF or --play: 0.1 is slow motion. Default: 1.")
  @Nullable Double speed;

  /** For a file, or for null the terminal. */
  public static ReplayOptions of(@Nullable Path output, Look look, @Nullable Integer scale)
      throws IOException {
    ReplayOptions options = new ReplayOptions();
    options.output = output;
    options.look = look;
    options.scale = scale;
    options.check(null, false);
    return options;
  }

  public boolean isStill() throws IOException {
    return target().isStill();
  }

  /** The main output. {@code --frames} may come with any file. */
  Target target() throws IOException {
    if (output != null) {
      return Target.ofFile(output);
    }
    return play ? Target.PLAY : frames != null ? Target.FRAMES : Target.TERMINAL;
  }

  /** Where the replay ends, if the user has said. */
  @Nullable Long endNs(@Nullable Long atNs) {
    return toNs != null ? toNs : atNs;
  }

  double speed() {
    return Objects.requireNonNullElse(speed, 1.0);
  }

  public Painter painter(Panel panel, int rotation) {
    boolean toFile = output != null || frames != null;
    int usualScale = look == Look.GLASS && toFile ? GLASS_SCALE : 1;
    return new Painter(panel, look, Objects.requireNonNullElse(scale, usualScale), rotation);
  }

  /** Refuses an option that is out of range, or that would be ignored. */
  void check(@Nullable Long atNs, boolean live) throws IOException {
    Target target = target();
    refuseIf(play && (output != null || frames != null), "--play writes no files; leave it out");
    if (output != null && target == Target.VCD) {
      // Captures have this ending too.
      OutputFile.checkReplaceable(output, "$version oledemu");
    }
    checkTimes(target, atNs);
    refuseIf(live && fromNs != null, "a running program is followed from its start; omit --from");
    refuseIf(
        speed != null && target != Target.GIF && !play,
        "--speed is for a GIF or --play; other outputs keep the emulated times");
    refuseIf(!(speed() >= SLOWEST && speed() <= FASTEST), "--speed is from 0.0001 to 10000");
    refuseIf(scale != null && (scale < 1 || scale > MAX_SCALE), "--scale is from 1 to 32");
    if (exposureNs != null) {
      checkExposure(target, exposureNs);
    }
  }

  private void checkTimes(Target target, @Nullable Long atNs) {
    refuseIf(
        target.isStill() && frames == null && (fromNs != null || toNs != null),
        "--from and --to are for animations, reports and waveforms; use --at for a still picture");
    refuseIf(atNs != null && toNs != null, "--at and --to both set the end; give one of them");
    Long endNs = endNs(atNs);
    refuseIf(fromNs != null && endNs != null && fromNs >= endNs, "--from must be before the end");
  }

  private void checkExposure(Target target, long ns) {
    refuseIf(ns <= 0 || ns > MAX_EXPOSURE_NS, "--exposure is from 1ns to 60s");
    refuseIf(
        look == Look.PIXELS,
        "--exposure averages light, which --style pixels ignores; use --style light or glass");
    refuseIf(
        target == Target.PLAY || target == Target.HTML || target == Target.VCD,
        "--exposure is for a still picture, a GIF or --frames; write one of those, or leave it out");
  }

  private static void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new IllegalArgumentException(message);
    }
  }
}
