package dev.oledemu.capture.pins;

import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Ledger;
import dev.oledemu.hardware.wire.Leftovers;
import dev.oledemu.hardware.wire.LevelListener;
import dev.oledemu.hardware.wire.WireDecoder;
import dev.oledemu.model.Bus;
import dev.oledemu.model.BusFault;
import dev.oledemu.model.Loss;
import dev.oledemu.model.Traffic;
import dev.oledemu.text.Text;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One pass that decodes a capture for a display, and accounts for every clock. */
public final class LogicPass implements LevelListener, Leftovers {
  private final Decoding decoding;
  private final Traffic traffic;
  private final InputOptions options;
  private final WireDecoder decoder;
  private final @Nullable SpiReading meant;
  private final @Nullable LevelListener otherDecoder;
  private final Filters filters;
  private long recoveredStarts;

  /** With {@code meant}, the words of that reading are told as missed, beside the chip's own. */
  LogicPass(Decoding decoding, @Nullable SpiReading meant, Traffic traffic, InputOptions options) {
    this.decoding = decoding;
    this.meant = meant;
    this.traffic = traffic;
    this.options = options;
    decoder = decoding.decoder(traffic, this);
    otherDecoder =
        meant == null
            ? null
            : meant.decoder(
                decoding.wiring(),
                (timeNs, data, word) -> traffic.missed(timeNs, meant.fault(), data, word));
    filters = decoding.filters(otherDecoder == null ? decoder : this);
  }

  /** A pass to which the caller gives the exact edges, as they happen. */
  public static LogicPass live(Decoding decoding, Traffic traffic, InputOptions options)
      throws IOException {
    return new LogicPass(decoding, SpiFaults.find(decoding), traffic, options);
  }

  /** Whether the driver means other words than the chip takes. */
  public boolean hasBusFault() {
    return meant != null;
  }

  /** Whether RES# is low. */
  public boolean isInReset() {
    return decoder.isInReset();
  }

  void run() throws IOException {
    ReadAhead.run(decoding::scan, filters.front());
    filters.notes().forEach(options.notes());
    if (recoveredStarts > 0) {
      note(
          "recovered "
              + Text.count(recoveredStarts, "START")
              + " at which SCL dips, or falls in the same sample as SDA");
    }
    if (decoder.skippedClocks() > 0) {
      String part = decoding.wiring().bus() == Bus.I2C ? "transfer" : "word";
      note(
          "the capture starts in mid-"
              + part
              + "; skipped "
              + Text.count(decoder.skippedClocks(), "clock"));
    }
    if (decoder.bitsCutOff() > 0 && meant == null) {
      note("the capture ends in mid-word; dropped " + Text.count(decoder.bitsCutOff(), "bit"));
    }
    if (decoder.isInReset()) {
      note("RES# is low at the end; if that channel is not RES#, give --pins res=none");
    }
  }

  @Override
  public void found(Kind kind, long clocks, long place, boolean lossy) {
    if ((kind == Kind.CUT || kind == Kind.SLIPPED)
        && meant != null
        && meant.fault() == BusFault.EXTRA_CLOCK) {
      return;
    }
    switch (kind) {
      case STRAY -> options.ledger().enter(Ledger.Entry.STRAY_CLOCK, place, clocks);
      case CUT, SLIPPED -> options.ledger().enter(Ledger.Entry.CUT_TRANSFER, place);
      case RECOVERED -> recoveredStarts++;
    }
    if (lossy
        || (kind == Kind.SLIPPED && (filters.hasDropped() || decoding.sampling().mayBeAliased()))) {
      long neededHz = decoding.sampling().neededRateHz();
      traffic.place(place);
      traffic.lost(neededHz > 0 ? Loss.UNDERSAMPLED : Loss.CLOCKS, neededHz);
    }
  }

  @Override
  public void begin(long levels) {
    decoder.begin(levels);
    if (otherDecoder != null) {
      otherDecoder.begin(levels);
    }
  }

  @Override
  public void change(long timeNs, long levels, long place) {
    decoder.change(timeNs, levels, place);
    if (otherDecoder != null) {
      otherDecoder.change(timeNs, levels, place);
    }
  }

  @Override
  public void end(long timeNs) {
    decoder.end(timeNs);
  }

  @Override
  public void glitchDropped() {
    decoder.glitchDropped();
  }

  private void note(String text) {
    options.notes().accept(text);
  }
}
