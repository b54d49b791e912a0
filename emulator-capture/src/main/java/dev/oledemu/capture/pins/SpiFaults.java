package dev.oledemu.capture.pins;

import dev.oledemu.hardware.wire.Leftovers;
import dev.oledemu.hardware.wire.LevelListener;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Pin;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks in the start of an SPI capture for the faults that its words cannot show: data on the wrong
 * clock edge, and a clock too many. The signals must have the fault's shape, and the other reading
 * must make at least as much sense as the chip's.
 */
final class SpiFaults implements LevelListener {
  private static final long SCLK = Pin.SCL.mask();
  private static final long SDIN = Pin.SDA.mask();
  private static final long DC = Pin.DC.mask();
  private static final long CS = Pin.CS.mask();
  private static final int FEWEST_DATA_CHANGES = 16;
  private static final int FEWEST_TRANSFERS = 2;
  private static final int CLEARLY_BETTER = 4;

  private final BusWiring wiring;
  private final int wordClocks;
  private final Trace trace = new Trace();
  private long previous;

  /** The rising edges since CS# or D/C# moved. */
  private int clocks;

  // Changes of data within a word, by the clock's state.
  private int withRise;
  private int whileHigh;
  private int whileLow;

  // Transfers, by their number of clocks.
  private int whole;
  private int ragged;
  private int oneMoreEachWord;
  private int oneMoreInAll;

  private SpiFaults(BusWiring wiring) {
    this.wiring = wiring;
    wordClocks = wiring.bus().clocksPerWord();
  }

  /** The reading that the driver meant, if it is not the chip's. */
  static @Nullable SpiReading find(Decoding decoding) throws IOException {
    Bus bus = decoding.wiring().bus();
    if (bus != Bus.SPI4 && bus != Bus.SPI3) {
      return null;
    }
    SpiFaults faults = new SpiFaults(decoding.wiring());
    decoding.scan(decoding.filtered(faults));
    return faults.choose(decoding);
  }

  @Override
  public void begin(long levels) {
    previous = levels;
    trace.begin(levels);
  }

  @Override
  public void change(long timeNs, long levels, long place) {
    if (isSatisfied()) {
      return;
    }
    trace.change(timeNs, levels, place);
    long moved = levels ^ previous;
    boolean rises = (moved & levels & SCLK) != 0 && (levels & previous & CS) == 0;
    if ((moved & SDIN) != 0 && clocks % wordClocks != 0) {
      withRise += rises ? 1 : 0;
      whileHigh += (levels & previous & SCLK) != 0 ? 1 : 0;
      whileLow += (levels & SCLK) == 0 ? 1 : 0;
    }
    clocks += rises ? 1 : 0;
    if ((moved & DC) != 0 || (moved & levels & CS) != 0) {
      endTransfer();
    }
    previous = levels;
  }

  @Override
  public boolean isSatisfied() {
    return trace.isFull();
  }

  private void endTransfer() {
    boolean eachWord = clocks % (wordClocks + 1) == 0;
    if (clocks >= wordClocks && clocks % wordClocks != 0) {
      ragged++;
      oneMoreEachWord += eachWord ? 1 : 0;
      oneMoreInAll += clocks % wordClocks == 1 ? 1 : 0;
    } else if (clocks >= wordClocks && !eachWord) {
      whole++;
    }
    clocks = 0;
  }

  private @Nullable SpiReading choose(Decoding decoding) {
    int changes = withRise + whileHigh + whileLow;
    boolean late = changes >= FEWEST_DATA_CHANGES && 10 * whileLow <= changes;
    List<SpiReading> readings = late ? List.of(SpiReading.FALLING_EDGE) : extraClockReadings();
    if (readings.isEmpty()) {
      return null;
    }
    Plausibility heard = new Plausibility();
    trace.replay(decoding.decoder(heard, Leftovers.IGNORED));
    SpiReading best = Collections.max(readings, Comparator.comparingInt(this::points));
    int gain = points(best) - heard.points();
    if (!late) {
      return gain >= 0 && points(best) > 0 ? best : null;
    }
    // Data may move while the clock is high, once it is latched. With the edge, it may not.
    boolean races = whileLow == 0 && whileHigh == 0 && gain == 0;
    return races || (gain >= CLEARLY_BETTER && points(best) > 0) ? best : null;
  }

  /** Of equally good readings, the first wins. */
  private List<SpiReading> extraClockReadings() {
    List<SpiReading> readings = new ArrayList<>();
    if (isHabit(oneMoreInAll)) {
      readings.addAll(List.of(SpiReading.CLOCK_AFTER_TRANSFER, SpiReading.CLOCK_BEFORE_TRANSFER));
    }
    if (isHabit(oneMoreEachWord)) {
      readings.addAll(List.of(SpiReading.CLOCK_AFTER_WORD, SpiReading.CLOCK_BEFORE_WORD));
    }
    return readings;
  }

  /** Clocks that a capture loses or gains do not keep to a pattern. */
  private boolean isHabit(int transfers) {
    return transfers >= FEWEST_TRANSFERS && transfers == ragged && whole == 0;
  }

  private int points(SpiReading reading) {
    Plausibility words = new Plausibility();
    trace.replay(reading.decoder(wiring, (timeNs, data, value) -> words.word(data, value)));
    return words.points();
  }
}
