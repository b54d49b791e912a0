package dev.oledemu;

import dev.oledemu.hardware.drive.Raster;
import dev.oledemu.hardware.panel.LightMeter;
import dev.oledemu.hardware.panel.LightRenderer;
import dev.oledemu.hardware.panel.Wiring;
import dev.oledemu.model.Style;
import java.util.Objects;

/**
 * The light that the glass gives over a span of time, averaged as by an eye or a camera. It is how
 * the greys of a library that flickers bit planes can be seen.
 *
 * <pre>{@code
 * Exposure exposure = display.monitor().expose(fromNs, toNs);
 * // ... traffic ...
 * display.advanceTo(toNs);
 * display.advanceFrames(1); // rows are counted when their frame ends
 * Frame seen = exposure.frame();
 * }</pre>
 */
public final class Exposure {
  private final LightMeter meter;
  private final long fromNs;
  private final long toNs;

  Exposure(LightMeter meter, long fromNs, long toNs) {
    this.meter = meter;
    this.fromNs = fromNs;
    this.toNs = toNs;
    meter.clear(toNs - fromNs);
  }

  void add(Raster raster) {
    meter.add(raster, fromNs, toNs);
  }

  /** The light so far, drawn as {@link Style#LIGHT} draws a single frame. */
  public Frame frame() {
    Wiring wiring = meter.wiring();
    int[] argb = new int[wiring.width() * wiring.height()];
    LightRenderer.argb(meter, argb);
    return new Frame(wiring.width(), wiring.height(), argb);
  }

  /** A pixel's mean light, on the scale of {@link Glass#light}. */
  public double light(int x, int y) {
    Wiring wiring = meter.wiring();
    return meter.share(
        Objects.checkIndex(x, wiring.width()), Objects.checkIndex(y, wiring.height()));
  }
}
