package dev.oledemu.log;

import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.model.Bus;
import dev.oledemu.model.BusFault;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Chip;
import dev.oledemu.model.Loss;
import dev.oledemu.model.Traffic;
import dev.oledemu.text.Excerpt;
import dev.oledemu.text.Text;
import dev.oledemu.text.Units;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes traffic as a log that reads back with every word at the same nanosecond.
 *
 * <p>It runs the reader's clock beside the traffic, and writes a {@code wait} or a {@code +TIME}
 * only where the two differ. What no display sees has no statement: a read from another I2C device
 * becomes a comment, and bytes outside a transfer are left out. A transfer that a repeated START or
 * a reset cuts short gets a STOP at its last byte. A failure to write is an {@link
 * UncheckedIOException}.
 */
public final class LogWriter implements Traffic, Closeable {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final int WORDS_PER_LINE = 32;
  private static final long LONG_PAUSE_NS = 1_000_000;
  private static final String TRANSFER = "i2c";

  private final Appendable out;
  private final LogHeader header;
  private final LogClock clock;
  private final StringBuilder remarks = new StringBuilder();

  private @Nullable String statement;
  private int wordsOnLine;
  private long lastGapNs;
  private long idleNs;
  private long wantedHz;

  /** Writes the header at once. */
  public LogWriter(Appendable out, LogHeader header) {
    this.out = out;
    this.header = header;
    clock = new LogClock(header.bus());
    wantedHz = clock.hz();
    line("oledlog 1");
    name("chip ", header.chip());
    name("panel ", header.panel());
    line("bus " + header.bus());
    if (header.externalVcc() != null) {
      line(header.externalVcc() ? "vcc external" : "vcc pump");
    }
    if (header.address() != null) {
      line("address " + hex(header.address(), 8));
    }
    if (header.running() != null) {
      line(header.running() ? "start running" : "start power-on");
    }
    state(header.conditions());
  }

  private void state(Conditions conditions) {
    if (conditions.foscHz() != null) {
      line("fosc " + exactFrequency(conditions.foscHz()));
    }
    if (conditions.onDelayNs() != null) {
      line("on-delay " + Units.exactTime(conditions.onDelayNs()));
    }
    if (conditions.noisyRam() != null) {
      line(conditions.noisyRam() ? "ram noise" : "ram zero");
    }
  }

  /** Writes a comment on a line of its own, which ends an open I2C transfer. */
  public void comment(String text) {
    line("# " + Excerpt.printable(text));
  }

  @Override
  public void write(long timeNs, boolean data, int word) {
    if (header.bus() == Bus.I2C) {
      throw new IllegalStateException("I2C has no D/C# pin; send a transfer");
    }
    listWord(timeNs, data ? "data" : "cmd", hex(word, data ? header.bus().wordBits() : 8));
  }

  @Override
  public void read(long timeNs, boolean data, int expected) {
    String value = expected == ANY_VALUE ? "xx" : hex(expected, data ? header.bus().wordBits() : 8);
    listWord(timeNs, data ? "read data" : "read status", value);
  }

  @Override
  public void i2cStart(long timeNs, int address) {
    startStatement(TRANSFER, timeNs, true);
    word(timeNs, hex(address, 7));
  }

  @Override
  public void i2cWrite(long timeNs, int value) {
    if (TRANSFER.equals(statement)) {
      word(timeNs, hex(value, 8));
    }
  }

  @Override
  public void i2cStop(long timeNs) {
    if (TRANSFER.equals(statement)) {
      if (timeNs > clock.nowNs()) {
        append(" +" + Units.exactTime(timeNs - clock.nowNs()));
        clock.pause(timeNs - clock.nowNs());
      }
      endStatement();
    }
  }

  @Override
  public void i2cRead(long timeNs, int address, int expected) {
    Integer display = header.address();
    if (display != null ? address == display : I2c.isDisplay(address)) {
      read(timeNs, false, expected);
    } else {
      comment("read from " + hex(address, 7) + (expected < 0 ? "" : ": " + hex(expected, 8)));
      idle(timeNs);
    }
  }

  @Override
  public void reset(long timeNs, long widthNs) {
    waitFor(timeNs - clock.nowNs());
    line(widthNs == UNKNOWN_WIDTH ? "reset" : "reset " + Units.exactTime(widthNs));
    clock.pause(Math.max(0, widthNs));
  }

  @Override
  public void idle(long timeNs) {
    idleNs = timeNs;
  }

  /**
   * An exact period came from a {@code clock} statement, and goes back into one. Other intervals
   * are kept if they are too short for any of the chips.
   */
  @Override
  public void measured(BusTiming timing, long measuredNs, long resolutionNs) {
    if (timing == BusTiming.CYCLE
        && resolutionNs == 0
        && measuredNs > 0
        && measuredNs <= LogClock.NS_PER_SECOND) {
      wantedHz = roundestHz(measuredNs);
    } else if (Stream.of(Chip.values())
        .anyMatch(
            chip ->
                measuredNs + resolutionNs < ChipSpec.of(chip).minimumNs(header.bus(), timing))) {
      remark(
          "measured "
              + Text.id(timing)
              + " "
              + Units.exactTime(measuredNs)
              + " "
              + Units.exactTime(resolutionNs));
    }
  }

  @Override
  public void missed(long timeNs, BusFault cause, boolean data, int word) {
    listWord(
        timeNs,
        "missed " + cause.id() + (data ? " data" : " cmd"),
        hex(word, data ? header.bus().wordBits() : 8));
  }

  @Override
  public void lost(Loss loss, long neededHz) {
    remark("lost " + loss.id() + (neededHz > 0 ? " " + exactFrequency(neededHz) : ""));
  }

  /** Ends the log with the time that has passed since the last word. The output stays open. */
  @Override
  public void close() {
    endStatement();
    waitFor(idleNs - clock.nowNs());
    try {
      if (out instanceof Flushable flushable) {
        flushable.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds a word to a statement that, unlike a transfer, may be broken anywhere. */
  private void listWord(long timeNs, String keyword, String text) {
    long gapNs = timeNs - clock.nowNs();
    boolean paused =
        timeNs > clock.nextWordNs()
            && (idleNs > clock.nowNs() || gapNs >= LONG_PAUSE_NS || gapNs / 4 > lastGapNs);
    boolean continues = keyword.equals(statement) && wantedHz == clock.hz();
    if (paused || !continues || wordsOnLine == WORDS_PER_LINE) {
      startStatement(keyword, timeNs, paused || !continues);
    }
    word(timeNs, text);
    lastGapNs = gapNs;
  }

  private void startStatement(String keyword, long firstWordNs, boolean mayWait) {
    endStatement();
    if (wantedHz != clock.hz()) {
      line("clock " + exactFrequency(wantedHz));
      clock.setHz(wantedHz);
    }
    if (mayWait) {
      waitFor(firstWordNs - clock.nextWordNs());
    }
    append(keyword);
    statement = keyword;
    wordsOnLine = 0;
  }

  private void word(long timeNs, String text) {
    if (timeNs != clock.nextWordNs()) {
      long paceNs = Math.max(0, timeNs - clock.nowNs());
      append(" +" + Units.exactTime(paceNs));
      clock.setPace(paceNs);
    }
    clock.word();
    append(" ");
    append(text);
    wordsOnLine++;
  }

  private void waitFor(long durationNs) {
    if (durationNs > 0) {
      line("wait " + Units.exactTime(durationNs));
      clock.pause(durationNs);
    }
  }

  private void name(String keyword, LogHeader.@Nullable Name name) {
    if (name != null) {
      line(keyword + Excerpt.printable(name.text()).replace('#', '?'));
    }
  }

  /** A line that waits for the end of an open I2C transfer. */
  private void remark(String text) {
    if (TRANSFER.equals(statement)) {
      remarks.append(text).append('\n');
    } else {
      line(text);
    }
  }

  private void line(String text) {
    endStatement();
    append(text + "\n");
  }

  private void endStatement() {
    if (statement != null) {
      statement = null;
      clock.clearPace();
      append("\n" + remarks);
      remarks.setLength(0);
    }
  }

  private void append(String text) {
    try {
      out.append(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The frequency with the fewest digits among those whose period rounds down to this one. */
  private static long roundestHz(long periodNs) {
    long fastest = LogClock.NS_PER_SECOND / periodNs;
    for (long unit = LogClock.NS_PER_SECOND; unit > 1; unit /= 10) {
      long hz = fastest / unit * unit;
      if (hz > 0 && LogClock.NS_PER_SECOND / hz == periodNs) {
        return hz;
      }
    }
    return fastest;
  }

  private static String exactFrequency(long hz) {
    boolean mega = hz >= 1_000_000;
    return BigDecimal.valueOf(hz, mega ? 6 : 3).stripTrailingZeros().toPlainString()
        + (mega ? "MHz" : "kHz");
  }

  private static String hex(int value, int bits) {
    int word = value & ((1 << bits) - 1);
    return HEX.toHexDigits(word, bits <= 8 ? 2 : bits <= 16 ? 4 : 5);
  }
}
