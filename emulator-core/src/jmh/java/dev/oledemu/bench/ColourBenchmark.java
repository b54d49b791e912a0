package dev.oledemu.bench;

import dev.oledemu.Display;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Style;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The SSD1331's frame loop and drawing engine. */
@State(Scope.Thread)
public class ColourBenchmark {
  private static final int[] FILL_ON = {0x26, 0x01};
  private static final int[] RECTANGLE = {0x22, 0, 0, 95, 63, 62, 0, 0, 0, 63, 0};
  private static final int[] COPY = {0x23, 0, 1, 95, 63, 0, 0};
  private static final int[] LINE = {0x21, 0, 0, 95, 63, 62, 63, 62};

  private final Pictures pictures = new Pictures(2, 12_288);
  private final int[] pixels = new int[96 * 64];
  private final Display display = Pictures.running("ssd1331-96x64", Bus.PARALLEL_8080);

  /** At 6 MHz, within the chip's limit, a picture takes a fifth of a frame, as on the SSD1306. */
  @Setup
  public void switchOn() {
    display.setBusClockHz(6_000_000);
    display.command(FILL_ON);
  }

  @Benchmark
  public int[] frame() {
    display.data(pictures.next());
    display.advanceFrames(1);
    display.glass().copyArgb(Style.PIXELS, pixels);
    return pixels;
  }

  @Benchmark
  public void fillScreen() {
    display.command(RECTANGLE);
  }

  @Benchmark
  public void copyScreen() {
    display.command(COPY);
  }

  @Benchmark
  public void line() {
    display.command(LINE);
  }
}
