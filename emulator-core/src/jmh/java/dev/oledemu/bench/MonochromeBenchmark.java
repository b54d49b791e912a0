package dev.oledemu.bench;

import dev.oledemu.Display;
import dev.oledemu.model.Bus;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A frame loop: 1024 bytes over SPI at 4 MHz, the rest of the frame's time, and the pixels out. */
@State(Scope.Thread)
public class MonochromeBenchmark {
  @Param({"ssd1306-128x64", "ssd1305-128x64", "ssd1312-128x64", "ssd1315-128x64"})
  public String panel;

  private final Pictures pictures = new Pictures(4, 1024);
  private final byte[] pixels = new byte[128 * 64];
  private Display display;

  @Setup
  public void switchOn() {
    display = Pictures.running(panel, Bus.SPI4);
  }

  @Benchmark
  public byte[] bulk() {
    display.data(pictures.next());
    return show();
  }

  @Benchmark
  public byte[] byteByByte() {
    for (byte value : pictures.next()) {
      display.data(value);
    }
    return show();
  }

  private byte[] show() {
    display.advanceFrames(1);
    display.glass().copyPixels(pixels);
    return pixels;
  }
}
