package dev.oledemu;

import dev.oledemu.hardware.chip.WordObserver;
import dev.oledemu.hardware.explain.I2cLister;
import dev.oledemu.hardware.explain.Lister;
import dev.oledemu.hardware.explain.Setters;
import dev.oledemu.log.LogWriter;
import dev.oledemu.log.Tape;
import dev.oledemu.model.ListingEntry;
import dev.oledemu.model.Replayable;
import java.io.Closeable;
import java.io.Flushable;
import java.util.function.Consumer;

/**
 * Attaches listeners to a display. A listener may look at the display, but not drive it.
 *
 * <pre>{@code
 * List<Frame> frames = new ArrayList<>();
 * display.monitor().onFrame(glass -> frames.add(glass.frame(Style.PIXELS)));
 * }</pre>
 */
public final class Monitor {
  private static final int MOST_KEPT = 1 << 24;

  private final Machine machine;
  private final Glass glass;

  Monitor(Machine machine, Glass glass) {
    this.machine = machine;
    this.glass = glass;
  }

  /** Reports each frame as it ends, and one dark frame when the display is switched off. */
  public void onFrame(Consumer<Glass> listener) {
    onFrame(0, Long.MAX_VALUE, listener);
  }

  /** Reports the frames that overlap a span of time. Those outside it still cost nothing. */
  public void onFrame(long fromNs, long toNs, Consumer<Glass> listener) {
    machine.scan.listen(fromNs, toNs, raster -> listener.accept(glass));
  }

  /**
   * Reports the output pins at each display clock that rises from {@code fromNs} until just before
   * {@code toNs}. A frame's clocks are reported together, when it ends.
   */
  public void onOutputs(long fromNs, long toNs, Consumer<Outputs> listener) {
    Outputs outputs = new Outputs(machine.wiring(), machine.geometry(), fromNs, toNs, listener);
    machine.scan.listen(fromNs, toNs, outputs::play);
  }

  /** Starts to gather the light that is given in a span of time. */
  public Exposure expose(long fromNs, long toNs) {
    if (toNs <= fromNs) {
      throw new IllegalArgumentException("an exposure must end after it starts");
    }
    Exposure exposure = new Exposure(machine.newLightMeter(), fromNs, toNs);
    machine.scan.listen(fromNs, toNs, exposure::add);
    return exposure;
  }

  /** Reports each word that reaches the chip. */
  public void onWord(WordListener listener) {
    machine.chip.watch(
        new WordObserver() {
          @Override
          public void commandByteArrived(int value) {
            listener.word(machine.chip.nowNs(), machine.chip.awaitsParameterAsData(), value);
          }

          @Override
          public void dataDropped(int word) {
            dataWordArrived(word);
          }

          @Override
          public void dataWordArrived(int word) {
            listener.word(machine.chip.nowNs(), true, word);
          }
        });
  }

  /**
   * Reports each command, run of data, read and reset, with its meaning.
   *
   * @return what to flush at the end of the traffic, to list a run of data that is still open
   */
  public Flushable onListing(Consumer<ListingEntry> listener) {
    Lister lister = new Lister(machine.chip, machine.bus, listener);
    machine.chip.watch(lister);
    machine.bus.watch(lister);
    return lister::flush;
  }

  /** As {@link #onListing}, with I2C's control bytes and its traffic for other addresses too. */
  public Flushable onBusListing(Consumer<ListingEntry> listener) {
    Lister lister = new Lister(machine.chip, machine.bus, listener);
    I2cLister i2c = new I2cLister(machine.chip, machine.bus, lister);
    machine.chip.watch(i2c);
    machine.bus.watch(i2c);
    machine.chip.watch(lister);
    machine.bus.watch(lister);
    return () -> {
      i2c.flush();
      lister.flush();
    };
  }

  /** From here on, {@link Display#settings} names the command that set each value. */
  public void trackSettings() {
    if (machine.setters == null) {
      Setters setters = new Setters();
      machine.setters = setters;
      machine.chip.watch(setters);
      onListing(setters::listed);
    }
  }

  /**
   * Keeps all traffic from here on in memory, for {@link Diagnosis}. Start before the first word.
   *
   * @return the traffic up to the moment when it is played, which throws {@link
   *     IllegalStateException} past the limit of about 16 million words
   * @throws IllegalStateException if a recording is under way
   */
  public Replayable keep() {
    Tape tape = new Tape(MOST_KEPT);
    requireNoRecording();
    machine.bus.record(tape);
    return traffic -> {
      if (tape.overflowed()) {
        throw new IllegalStateException("too much traffic to keep; record it to a file");
      }
      tape.play(traffic);
    };
  }

  /**
   * Writes all traffic from here on as an {@code .oledlog}, with its exact timing. Start before the
   * first word, so that the log replays to the same frames.
   *
   * @return what to close to finish the log; it leaves {@code out} open
   * @throws IllegalStateException if a recording is under way
   */
  public Closeable record(Appendable out) {
    requireNoRecording();
    LogWriter writer = new LogWriter(out, machine.header());
    machine.bus.record(writer);
    return () -> {
      machine.bus.record(null);
      writer.close();
    };
  }

  private void requireNoRecording() {
    if (machine.bus.recording()) {
      throw new IllegalStateException("a recording is under way");
    }
  }
}
