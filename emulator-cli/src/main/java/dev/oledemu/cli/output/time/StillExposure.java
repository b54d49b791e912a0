package dev.oledemu.cli.output.time;

import dev.oledemu.Display;
import dev.oledemu.Frame;
import dev.oledemu.cli.session.Session;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A single picture that gathers light over time. */
public final class StillExposure {
  private final Display display;
  private boolean on;
  private long switchedOnNs;

  private StillExposure(Display display) {
    this.display = display;
    this.on = isOn();
  }

  public static Frame endingAt(Camera camera, long endNs) throws IOException {
    List<Frame> taken = new ArrayList<>();
    camera.shoot(1, number -> endNs, (number, picture) -> taken.add(picture));
    return taken.get(0);
  }

  /** Ends at the settled moment, or later if it would otherwise start before the panel lights. */
  public static Frame settled(Camera camera, long settledNs) throws IOException {
    Session session = camera.session();
    StillExposure power = new StillExposure(session.newDisplay(false));
    power.display.monitor().onListing(entry -> power.look(entry.endNs()));
    session.play(power.display.traffic());
    if (!power.on) {
      return endingAt(camera, settledNs);
    }
    Display lighting = session.newDisplay(false);
    session.play(lighting.traffic(), power.switchedOnNs);
    lighting.settle();
    long litNs = lighting.glass().startNs();
    return endingAt(camera, Math.max(settledNs, litNs + camera.exposureNs()));
  }

  private void look(long timeNs) {
    boolean wasOn = on;
    on = isOn();
    if (on && !wasOn) {
      switchedOnNs = timeNs;
    }
  }

  private boolean isOn() {
    return Boolean.TRUE.equals(display.info().get("displayOn"));
  }
}
