package dev.oledemu.capture.pins;

import dev.oledemu.hardware.wire.LevelListener;
import dev.oledemu.model.Bus;
import dev.oledemu.model.BusFault;
import dev.oledemu.model.Pin;

/** A way to read SPI that is not the chip's, and gives the driver's words if it has this fault. */
enum SpiReading {
  FALLING_EDGE(BusFault.SPI_MODE),
  /** One clock too many after each word, or after the last. */
  CLOCK_AFTER_WORD(BusFault.EXTRA_CLOCK),
  CLOCK_AFTER_TRANSFER(BusFault.EXTRA_CLOCK),
  CLOCK_BEFORE_WORD(BusFault.EXTRA_CLOCK),
  CLOCK_BEFORE_TRANSFER(BusFault.EXTRA_CLOCK),
  DC_INVERTED(BusFault.DC_INVERTED),
  LSB_FIRST(BusFault.LSB_FIRST),
  CS_INVERTED(BusFault.CS_HIGH);

  private static final long SCLK = Pin.SCL.mask();
  private static final long SDIN = Pin.SDA.mask();
  private static final long DC = Pin.DC.mask();
  private static final long CS = Pin.CS.mask();
  private static final long RES = Pin.RES.mask();

  private final BusFault fault;

  /** Takes the words of a reading. */
  interface Sink {
    void word(long timeNs, boolean data, int value);
  }

  SpiReading(BusFault fault) {
    this.fault = fault;
  }

  BusFault fault() {
    return fault;
  }

  LevelListener decoder(BusWiring wiring, Sink sink) {
    return new Decoder(this, wiring, sink);
  }

  /** How much like a display's traffic the signals are when they are read so. */
  Plausibility judge(Trace trace, BusWiring wiring) {
    Plausibility words = new Plausibility();
    trace.scan(wiring.lines(), decoder(wiring, (timeNs, data, value) -> words.word(data, value)));
    return words;
  }

  /** The count of clocks starts afresh whenever CS# or D/C# moves. */
  private static final class Decoder implements LevelListener {
    private final SpiReading reading;
    private final Sink sink;
    private final boolean hasDcPin;
    private final int wordClocks;
    private final long reset;
    private final long selected;
    private long previous;
    private int bits;
    private int shifter;

    Decoder(SpiReading reading, BusWiring wiring, Sink sink) {
      this.reading = reading;
      this.sink = sink;
      hasDcPin = wiring.bus() == Bus.SPI4;
      wordClocks = wiring.bus().clocksPerWord();
      reset = wiring.connected() & RES;
      selected = reading == CS_INVERTED ? CS : 0;
    }

    @Override
    public void begin(long levels) {
      previous = levels;
      restart();
    }

    @Override
    public void change(long timeNs, long levels, long place) {
      long before = previous;
      long moved = before ^ levels;
      previous = levels;
      boolean falling = reading == FALLING_EDGE;
      boolean listens = (before & CS) == selected || (levels & CS) == selected;
      if (listens
          && (levels & reset) == reset
          && (moved & (falling ? before : levels) & SCLK) != 0) {
        shift(timeNs, ((falling ? before : levels) & SDIN) != 0, (before & DC) != 0);
      }
      if ((moved & DC) != 0 || (levels & CS) != selected) {
        restart();
      }
    }

    private void restart() {
      bits = reading == CLOCK_BEFORE_WORD || reading == CLOCK_BEFORE_TRANSFER ? -1 : 0;
    }

    private void shift(long timeNs, boolean bit, boolean dcHigh) {
      shifter = shifter << 1 | (bit ? 1 : 0);
      if (++bits == wordClocks) {
        bits = reading == CLOCK_BEFORE_WORD || reading == CLOCK_AFTER_WORD ? -1 : 0;
        boolean data = hasDcPin ? dcHigh : (shifter & 0x100) != 0;
        int value = reading == LSB_FIRST ? Integer.reverse(shifter << 24) : shifter;
        sink.word(timeNs, data != (reading == DC_INVERTED), value & 0xFF);
      }
    }
  }
}
