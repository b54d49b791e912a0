package dev.oledemu.bench;

import dev.oledemu.Display;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Style;
import dev.oledemu.model.Traffic;
import java.time.Duration;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Idle time, scrolling, light and the checks, on the SSD1306. */
@State(Scope.Thread)
public class FeatureBenchmark {
  private static final Duration HOUR = Duration.ofHours(1);
  private static final int[] DIAGONAL_SCROLL = {0x29, 0x00, 0x00, 0x07, 0x07, 0x01, 0x2F};

  private final Pictures pictures = new Pictures(4, 1024);
  private final byte[] pixels = new byte[128 * 64];
  private final int[] argb = new int[128 * 64];
  private Display still;
  private Display scrolling;
  private Display checked;

  @Setup
  public void switchOn() {
    still = Pictures.running("ssd1306-128x64", Bus.SPI4);
    scrolling = Pictures.running("ssd1306-128x64", Bus.SPI4);
    scrolling.data(pictures.next());
    scrolling.command(DIAGONAL_SCROLL);
    checked = Display.builder(still.panel()).running(true).build();
  }

  @Benchmark
  public long idleHour() {
    startAgainBeforeTimeRunsOut();
    still.advance(HOUR);
    return still.timeNs();
  }

  @Benchmark
  public long scrollingHour() {
    startAgainBeforeTimeRunsOut();
    scrolling.advance(HOUR);
    return scrolling.timeNs();
  }

  @Benchmark
  public byte[] scrollingFrame() {
    scrolling.advanceFrames(1);
    scrolling.glass().copyPixels(pixels);
    return pixels;
  }

  @Benchmark
  public int[] lightFrame() {
    still.data(pictures.next());
    still.advanceFrames(1);
    still.glass().copyArgb(Style.LIGHT, argb);
    return argb;
  }

  @Benchmark
  public byte[] checkedFrame() {
    checked.data(pictures.next());
    checked.advanceFrames(1);
    checked.glass().copyPixels(pixels);
    return pixels;
  }

  /** The emulator's hundred years pass in a fraction of a second here. */
  private void startAgainBeforeTimeRunsOut() {
    if (Math.max(still.timeNs(), scrolling.timeNs()) > Traffic.MAX_TIME_NS - HOUR.toNanos()) {
      switchOn();
    }
  }
}
