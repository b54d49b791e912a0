package dev.oledemu.bench;

import dev.oledemu.Display;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Style;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The bare frame loop of each chip with 128 lines, as {@link ColourBenchmark#frame} is the
 * SSD1331's: a picture over the 8080 bus at the chip's limit of 3.3 MHz, the rest of the frame, and
 * the pixels out.
 */
@State(Scope.Thread)
public class LargeChipBenchmark {
  private static final int PAGE_BYTES = 128;
  private static final int PAGES = 16;

  @Param({"sh1107-128x128", "ssd1327-128x128", "ssd1322-256x64", "ssd1351-128x128"})
  public String panel;

  private Pictures pictures;
  private Display display;
  private Geometry geometry;
  private byte[] levels;
  private int[] colours;

  @Setup
  public void switchOn() {
    display = Pictures.running(panel, Bus.PARALLEL_8080);
    display.setBusClockHz(3_333_333);
    geometry = ChipSpec.of(display.panel().chip()).geometry();
    levels = new byte[display.glass().width() * display.glass().height()];
    colours = new int[levels.length];
    int bits = geometry.monochrome() ? 1 : geometry.colour() ? 16 : 4;
    pictures = new Pictures(2, levels.length * bits / Byte.SIZE);
  }

  @Benchmark
  public Object frame() {
    byte[] picture = pictures.next();
    if (geometry.monochrome()) {
      // It has no window. After a whole page, the column is 0 again.
      for (int page = 0; page < PAGES; page++) {
        display.command(0xB0 + page);
        display.data(picture, page * PAGE_BYTES, PAGE_BYTES);
      }
    } else {
      display.data(picture);
    }
    display.advanceFrames(1);
    if (geometry.colour()) {
      display.glass().copyArgb(Style.PIXELS, colours);
      return colours;
    }
    display.glass().copyPixels(levels);
    return levels;
  }
}
