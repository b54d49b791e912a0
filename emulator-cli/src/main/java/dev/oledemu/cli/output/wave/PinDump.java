package dev.oledemu.cli.output.wave;

import dev.oledemu.Display;
import dev.oledemu.Outputs;
import dev.oledemu.cli.output.time.Survey;
import dev.oledemu.cli.output.time.TimeSpan;
import dev.oledemu.cli.session.Session;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.spec.ChipSpec;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The chip's output pins as a VCD. Every signal is one bit, as sigrok reads nothing wider, and the
 * tick is 10 ns where that is enough, as sigrok makes a sample of each.
 */
public final class PinDump {
  private static final List<String> TIMING_WIRES =
      List.of("FR", "DCLK", "PHASE_DISCHARGE", "PHASE_PRECHARGE", "PHASE_DRIVE");
  private static final int FR = 0;
  private static final int DCLK = 1;
  private static final int DISCHARGE = 2;
  private static final int PRECHARGE = 3;
  private static final int DRIVE = 4;
  private static final int FIRST_COM = 5;

  private static final double NS_PER_SECOND = 1e9;
  private static final double DEFAULT_FRAMES = 2.125;
  private static final double MAX_OSCILLATOR_CYCLES = 10e6;
  private static final long MAX_SPAN_NS = 10_000_000_000L;
  private static final int MAX_DIVIDE = 1024;
  private static final double FAST_OSCILLATOR_HZ = 5e6;

  private final TimeSpan span;
  private final double foscHz;
  private final Geometry geometry;
  private long fallNs = -1;

  /** An end that is not given is a little over two frames from the other. */
  public PinDump(Survey survey, @Nullable Long fromNs, @Nullable Long toNs) {
    Display end = survey.display();
    geometry = ChipSpec.of(end.panel().chip()).geometry();
    foscHz = number(end, "foscHz");
    double frameCycles = number(end, "divide") * number(end, "rowClocks") * number(end, "mux");
    long usualNs = (long) (DEFAULT_FRAMES * frameCycles * NS_PER_SECOND / foscHz);
    if (toNs == null) {
      long startNs = fromNs == null ? end.glass().startNs() : fromNs;
      span = new TimeSpan(startNs, startNs + usualNs);
    } else {
      span = new TimeSpan(fromNs == null ? Math.max(0, toNs - usualNs) : fromNs, toNs);
    }
    long cyclesNs = (long) (MAX_OSCILLATOR_CYCLES * NS_PER_SECOND / foscHz);
    span.requireAtMost(Math.min(MAX_SPAN_NS, cyclesNs), "a VCD");
  }

  public void write(Session session, OutputStream out, DoubleConsumer progress) throws IOException {
    Display display = session.newDisplay(false);
    Writer text = new OutputStreamWriter(out, StandardCharsets.US_ASCII);
    int tickNs = foscHz > FAST_OSCILLATOR_HZ ? 1 : 10;
    VcdWriter vcd =
        new VcdWriter(text, display.panel().chip().id(), wires(), tickNs, span.fromNs());
    span.follow(display, progress);
    for (int com = 0; com < geometry.coms(); com++) {
      vcd.set(FIRST_COM + com, true);
    }
    // The levels at the start were set by the clock that rose before it.
    long slowestClockNs = (long) (4 * MAX_DIVIDE * NS_PER_SECOND / foscHz);
    display
        .monitor()
        .onOutputs(span.fromNs() - slowestClockNs, span.toNs(), pins -> clock(vcd, pins));
    session.play(display.traffic(), span.toNs());
    display.advanceTo(span.toNs());
    display.advanceFrames(1);
    lowerClockBefore(vcd, span.toNs());
    vcd.finish(span.toNs());
  }

  private void clock(VcdWriter vcd, Outputs pins) {
    try {
      lowerClockBefore(vcd, pins.timeNs());
      vcd.moveTo(pins.timeNs());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    fallNs = pins.clockFallNs();
    vcd.set(FR, pins.frameSync());
    vcd.set(DCLK, pins.phase() != Outputs.Phase.STOPPED);
    vcd.set(DISCHARGE, pins.phase() == Outputs.Phase.DISCHARGE);
    vcd.set(PRECHARGE, pins.phase() == Outputs.Phase.PRECHARGE);
    vcd.set(DRIVE, pins.phase() == Outputs.Phase.DRIVE);
    for (int com = 0; com < geometry.coms(); com++) {
      vcd.set(FIRST_COM + com, !pins.comLow(com));
    }
    for (int pin = 0; pin < pins.segPins(); pin++) {
      vcd.set(FIRST_COM + geometry.coms() + pin, pins.segHigh(pin));
    }
  }

  private void lowerClockBefore(VcdWriter vcd, long timeNs) throws IOException {
    if (fallNs < timeNs) {
      vcd.moveTo(fallNs);
      vcd.set(DCLK, false);
    }
  }

  private List<String> wires() {
    List<String> wires = new ArrayList<>(TIMING_WIRES);
    for (int com = 0; com < geometry.coms(); com++) {
      wires.add("COM" + com);
    }
    for (int column = 0; column < geometry.segPins(); column++) {
      for (String driver : geometry.colour() ? List.of("SA", "SB", "SC") : List.of("SEG")) {
        wires.add(driver + column);
      }
    }
    return wires;
  }

  private static double number(Display display, String key) {
    return ((Number) display.info().getOrDefault(key, 1)).doubleValue();
  }
}
