package dev.oledemu;

import dev.oledemu.diagnosis.check.Checks;
import dev.oledemu.diagnosis.rules.Rules;
import dev.oledemu.hardware.bus.BusInterface;
import dev.oledemu.hardware.bus.Host;
import dev.oledemu.hardware.catalog.UsualSetup;
import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.chip.DriveDecoder;
import dev.oledemu.hardware.chip.Origins;
import dev.oledemu.hardware.drive.Drive;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.Raster;
import dev.oledemu.hardware.explain.Setters;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.hardware.panel.LightMeter;
import dev.oledemu.hardware.panel.PanelCurrent;
import dev.oledemu.hardware.panel.Wiring;
import dev.oledemu.hardware.scan.Scan;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.state.State;
import dev.oledemu.log.Conditions;
import dev.oledemu.log.LogHeader;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Traffic;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The hardware behind a {@link Display}, put together and powered up. */
final class Machine {

  final Panel panel;
  final Controller chip;
  final BusInterface bus;
  final Host host;
  final Scan scan;
  @Nullable Checks checks;
  @Nullable Origins origins;
  @Nullable Setters setters;

  final Eye eye = new Eye(this);
  private final UsualSetup usual;
  private final Conditions conditions;
  private final boolean running;
  private final boolean wantsChecks;
  private final boolean watchesReset;
  private long estimatedStartNs = -1;
  private long estimatedEndNs = -1;
  private double milliamps;

  Machine(DisplayBuilder choices, Panel panel, boolean wantsChecks) {
    this.panel = panel;
    watchesReset = choices.watchesReset;
    conditions = choices.conditions;
    chip =
        new Controller(
            panel.spec().chipSpec(),
            choices.bus,
            conditions.foscHz() == null
                ? DriveDecoder.INTERNAL_OSCILLATOR
                : conditions.foscHz().intValue(),
            Objects.requireNonNullElse(
                conditions.onDelayNs(), panel.spec().chipSpec().displayOnDelayNs()));
    bus = new BusInterface(chip, choices.bus, choices.address);
    host = new Host(chip, bus);
    scan = chip.scan();
    usual = panel.usual();
    running = choices.running;
    this.wantsChecks = wantsChecks;
    if (choices.persistence) {
      eye.open();
    }
  }

  void start() {
    if (Boolean.TRUE.equals(conditions.noisyRam())) {
      chip.ram().fillWithNoise();
    }
    if (running) {
      chip.send(usual.running());
      scan.skipDelay();
    }
    attachChecks(running ? Origins.UNKNOWN : Origins.NEVER_WRITTEN);
  }

  void attachChecks(long originOfRam) {
    if (wantsChecks) {
      origins = chip.origins();
      origins.markAll(originOfRam);
      checks = Rules.watch(chip, bus, panel.spec(), usual, watchesReset);
    }
  }

  /** The header of a log that replays on this hardware. */
  LogHeader header() {
    return new LogHeader(
        new LogHeader.Name(panel.chip().id(), 0),
        new LogHeader.Name(panel.name(), 0),
        bus.bus(),
        wiring().externalVcc(),
        bus.bus() == Bus.I2C && bus.address() != I2c.EITHER_ADDRESS ? bus.address() : null,
        running,
        conditions);
  }

  Wiring wiring() {
    return panel.spec().wiring();
  }

  Geometry geometry() {
    return chip.spec().geometry();
  }

  /** The estimate for the last frame, which is made once however often it is asked for. */
  double panelMilliamps() {
    Raster last = scan.finished();
    if (last.startNs() != estimatedStartNs || last.endNs() != estimatedEndNs) {
      estimatedStartNs = last.startNs();
      estimatedEndNs = last.endNs();
      milliamps = PanelCurrent.milliamps(last, wiring());
    }
    return milliamps;
  }

  LightMeter newLightMeter() {
    Drive drive =
        DriveDecoder.decode(chip.spec(), usual.registers(), DriveDecoder.INTERNAL_OSCILLATOR);
    return new LightMeter(
        wiring(), geometry(), drive, usual.registers().get(Register.MULTIPLEX) + 1);
  }

  void advanceTo(long timeNs) {
    if (timeNs < chip.nowNs() || timeNs > Traffic.MAX_TIME_NS) {
      throw new IllegalArgumentException(
          "cannot go from " + chip.nowNs() + " ns to " + timeNs + " ns");
    }
    bus.idle(timeNs);
  }

  void settle() {
    if (!scan.running()) {
      return;
    }
    long steadyNs = Math.max(chip.nowNs(), scan.darkUntilNs());
    bus.idle(steadyNs);
    chip.advanceTo(steadyNs);
    boolean midFrame = scan.linesLatched() > 0 || chip.scroller().contentStepPending();
    advanceFrames(midFrame ? 2 : 1);
  }

  /** Why the last frame may not show what the driver has drawn, or nothing. */
  String caveat() {
    chip.settle();
    if (!scan.running()) {
      return "The display is off: AF has not been sent, or AE or a reset came after it.";
    }
    if (!wiring().isPoweredBy(chip.drive())) {
      return "The charge pump is off, so the panel has no supply.";
    }
    Raster last = scan.finished();
    long changedNs =
        Math.max(scan.darkUntilNs(), checks == null ? 0 : checks.traffic().lastWord().timeNs());
    return !last.complete() || last.startNs() < changedNs
        ? "The display has not settled: this frame began before the last byte, or within the dark time after AF. Call settle() first."
        : "";
  }

  void advanceFrames(long count) {
    for (long i = 0; i < count && scan.running(); i++) {
      bus.idle(scan.frameEndNs());
    }
  }

  void persist(State state) {
    chip.persist(state);
    bus.persist(state);
    host.persist(state);
  }
}
