package dev.oledemu.capture.pins;

import dev.oledemu.hardware.wire.GlitchFilter;
import dev.oledemu.hardware.wire.LevelListener;
import dev.oledemu.hardware.wire.SpikeFilter;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Pin;
import dev.oledemu.text.Text;
import dev.oledemu.text.Units;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The filters in front of a decoder: the clock's, and then that of the lines it latches. */
final class Filters {
  private final @Nullable GlitchFilter clock;
  private final @Nullable SpikeFilter data;
  private final LevelListener front;
  private final long glitchNs;
  private final long spikeNs;

  /** A width of 0 leaves its filter out. */
  Filters(Bus bus, long glitchNs, boolean sparesTrains, long spikeNs, LevelListener decoder) {
    this.glitchNs = glitchNs;
    this.spikeNs = spikeNs;
    data = spikeNs == 0 ? null : new SpikeFilter(bus, spikeNs, decoder);
    LevelListener behind = data == null ? decoder : data;
    clock =
        glitchNs == 0
            ? null
            : new GlitchFilter(Pin.clockOf(bus).mask(), glitchNs, sparesTrains, behind);
    front = clock == null ? behind : clock;
  }

  LevelListener front() {
    return front;
  }

  boolean hasDropped() {
    return (clock != null && clock.dropped() > 0) || (data != null && data.dropped() > 0);
  }

  /** What has been dropped. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (clock != null && clock.dropped() > 0) {
      notes.add(dropped(clock.dropped(), "clock pulse", glitchNs));
    }
    if (data != null && data.dropped() > 0) {
      notes.add(dropped(data.dropped(), "data pulse", spikeNs));
    }
    return notes;
  }

  private static String dropped(long count, String noun, long widthNs) {
    return "dropped "
        + Text.count(count, noun)
        + " of up to "
        + Units.time(widthNs)
        + " as glitches (--glitch 0 keeps them)";
  }
}
