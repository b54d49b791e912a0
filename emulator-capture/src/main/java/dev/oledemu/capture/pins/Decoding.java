package dev.oledemu.capture.pins;

import dev.oledemu.capture.wave.Channel;
import dev.oledemu.capture.wave.Waveform;
import dev.oledemu.hardware.wire.Leftovers;
import dev.oledemu.hardware.wire.LevelListener;
import dev.oledemu.hardware.wire.WireDecoder;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Pin;
import dev.oledemu.model.Traffic;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A wiring, and all that must be measured on a capture before it can be decoded. */
public final class Decoding {
  private final Waveform waveform;
  private final BusWiring wiring;
  private final long resolutionNs;
  private final long glitchNs;
  private final long spikeNs;
  private final boolean glitchIsGiven;
  private final Sampling sampling;
  private int leadingClocks;
  private boolean aligned = true;
  private boolean opensAfterStart;

  Decoding(Waveform waveform, BusWiring wiring, @Nullable Long givenGlitchNs) throws IOException {
    this.waveform = waveform;
    this.wiring = wiring;
    Pace pace = new Pace(Pin.clockOf(wiring.bus()).mask());
    waveform.scan(wiring.lines(), pace);
    long tickNs = waveform.tickNs();
    resolutionNs = waveform.ticksAreSamples() ? tickNs : pace.resolutionNs(tickNs);
    glitchIsGiven = givenGlitchNs != null;
    long widthNs = givenGlitchNs != null ? givenGlitchNs : pace.glitchNs(resolutionNs);
    glitchNs = widthNs < tickNs - 1 ? 0 : widthNs;
    long dataWidthNs = givenGlitchNs != null ? givenGlitchNs : pace.spikeNs(resolutionNs);
    spikeNs = dataWidthNs < tickNs - 1 || wiring.bus().isParallel() ? 0 : dataWidthNs;
    sampling = Sampling.of(waveform, pace);
    if (wiring.bus() == Bus.I2C) {
      TriggeredStart start = new TriggeredStart();
      waveform.scan(wiring.lines(), filtered(start));
      opensAfterStart = start.isFound();
    } else if (!wiring.bus().isParallel()) {
      Alignment alignment = new Alignment(wiring, pace.cycleNs());
      waveform.scan(wiring.lines(), filtered(alignment));
      leadingClocks = alignment.leadingClocks();
      aligned = alignment.isKnown();
    }
  }

  /** The bus and its pins. */
  public BusWiring wiring() {
    return wiring;
  }

  /** Plays the pins, each at its own bit. */
  public void scan(LevelListener listener) throws IOException {
    waveform.scan(wiring.lines(), listener);
  }

  List<Channel> channels() {
    return waveform.channels();
  }

  Sampling sampling() {
    return sampling;
  }

  /** Whether it is known where the first word begins. */
  boolean isAligned() {
    return aligned;
  }

  /** A new decoder. */
  public WireDecoder decoder(Traffic traffic, Leftovers leftovers) {
    var probes =
        new WireDecoder.Probes(wiring.connected(), resolutionNs, leadingClocks, opensAfterStart);
    return WireDecoder.of(wiring.bus(), probes, traffic, leftovers);
  }

  /** Puts the filters in front of {@code listener}, if there can be glitches to drop. */
  Filters filters(LevelListener listener) {
    return new Filters(wiring.bus(), glitchNs, !glitchIsGiven, spikeNs, listener);
  }

  public LevelListener filtered(LevelListener listener) {
    return filters(listener).front();
  }
}
