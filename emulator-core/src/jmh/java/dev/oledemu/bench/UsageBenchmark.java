package dev.oledemu.bench;

import dev.oledemu.Display;
import dev.oledemu.Pins;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Pin;
import dev.oledemu.model.Style;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Frame loops as tests and simulators write them. */
@State(Scope.Thread)
public class UsageBenchmark {
  private static final int TRANSFER_BYTES = 16;
  private static final long EDGE_NS = 125;

  private final Pictures pictures = new Pictures(4, 1024);
  private final Pictures colourPictures = new Pictures(2, 12_288);
  private final byte[] pixels = new byte[128 * 64];
  private final int[] argb = new int[96 * 64];
  private final byte[] transfer = new byte[1 + TRANSFER_BYTES];
  private final int[] gapsNs = new Random(1).ints(1024, 1100, 1400).toArray();

  private final Display onI2c = checked("ssd1306-128x64", Bus.I2C);
  private final Display colour = checked("ssd1331-96x64", Bus.PARALLEL_8080);
  private final Display simulated = Pictures.running("ssd1306-128x64", Bus.SPI4);
  private final Display simulatedWithChecks = checked("ssd1306-128x64", Bus.SPI4);
  private final Display wired = Pictures.running("ssd1306-128x64", Bus.SPI4);

  private static Display checked(String panel, Bus bus) {
    return Display.builder(panel).bus(bus).running(true).build();
  }

  @Setup
  public void switchOn() {
    transfer[0] = 0x40;
    colour.setBusClockHz(6_000_000);
    simulated.setBusClockHz(0);
    simulatedWithChecks.setBusClockHz(0);
    wired.pins().set(Pin.DC, true);
  }

  @Benchmark
  public byte[] checkedI2cTransfers() {
    byte[] picture = pictures.next();
    for (int from = 0; from < picture.length; from += TRANSFER_BYTES) {
      System.arraycopy(picture, from, transfer, 1, TRANSFER_BYTES);
      onI2c.i2cWrite(0x3C, transfer);
    }
    return show(onI2c);
  }

  @Benchmark
  public int[] checkedColourFrame() {
    colour.data(colourPictures.next());
    colour.advanceFrames(1);
    colour.glass().copyArgb(Style.PIXELS, argb);
    return argb;
  }

  @Benchmark
  public byte[] simulator() {
    return simulate(simulated);
  }

  @Benchmark
  public byte[] checkedSimulator() {
    return simulate(simulatedWithChecks);
  }

  @Benchmark
  public byte[] pins() {
    Pins pins = wired.pins();
    long timeNs = wired.timeNs();
    for (byte value : pictures.next()) {
      for (int bit = 7; bit >= 0; bit--) {
        wired.advanceTo(timeNs + EDGE_NS);
        pins.set(Pin.SCL, false);
        pins.set(Pin.SDA, (value >> bit & 1) != 0);
        timeNs += 2 * EDGE_NS;
        wired.advanceTo(timeNs);
        pins.set(Pin.SCL, true);
      }
    }
    return show(wired);
  }

  private byte[] simulate(Display display) {
    byte[] picture = pictures.next();
    long timeNs = display.timeNs();
    for (int i = 0; i < picture.length; i++) {
      timeNs += gapsNs[i];
      display.advanceTo(timeNs);
      display.data(picture[i] & 0xFF);
    }
    return show(display);
  }

  private byte[] show(Display display) {
    display.advanceFrames(1);
    display.glass().copyPixels(pixels);
    return pixels;
  }
}
