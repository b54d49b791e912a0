package dev.oledemu;

import dev.oledemu.hardware.chip.ChipObserver;
import dev.oledemu.hardware.drive.Raster;
import dev.oledemu.hardware.panel.LightMeter;
import dev.oledemu.hardware.spec.Instruction;
import dev.oledemu.hardware.spec.Register;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * What an eye makes of a scan that is parked between pictures. Greyscale libraries hold the scan on
 * one row, and let it run once for each bit plane, so the last frame is mostly that one row.
 */
final class Eye implements ChipObserver {
  /** Pictures to average: a whole number of rounds of two planes, or of three. */
  private static final int PLANES = 6;

  /** A scan that is left alone for this long is seen as it is. */
  private static final long PERSISTENCE_NS = 100_000_000;

  private final Machine machine;

  /** The light of each recent picture, with that of the parked rows before it; the newest last. */
  private final Deque<LightMeter> planes = new ArrayDeque<>();

  private @Nullable LightMeter gathering;
  private @Nullable LightMeter seen;
  private long watchUntilNs = -1;
  private long planeStartNs;
  private long lastEndNs = -1;
  private int planesSinceParked = PLANES;

  Eye(Machine machine) {
    this.machine = machine;
  }

  /** Frames cost nothing until the scan is parked. */
  void open() {
    machine.chip.watch(this);
    machine.scan.listen(0, () -> watchUntilNs, this::frameEnded);
  }

  /** The light to show for this frame, or null if that is just its own. */
  @Nullable LightMeter seenAt(Raster last) {
    return last.endNs() == lastEndNs && planesSinceParked < PLANES && !planes.isEmpty()
        ? seen
        : null;
  }

  @Override
  public void commandExecuted(Instruction instruction) {
    if (instruction.command().carries(Register.MULTIPLEX)
        && !machine.chip.registers().isSet(Register.MULTIPLEX)) {
      watchUntilNs = machine.chip.nowNs() + PERSISTENCE_NS;
    }
  }

  private void frameEnded(Raster raster) {
    if (raster.startNs() != lastEndNs
        || !raster.complete()
        || raster.startNs() - planeStartNs > PERSISTENCE_NS) {
      planes.clear();
      gathering = null;
    }
    if (gathering == null) {
      gathering = planes.size() == PLANES ? planes.removeFirst() : machine.newLightMeter();
      gathering.clear(0);
      planeStartNs = raster.startNs();
    }
    lastEndNs = raster.endNs();
    gathering.extend(raster);
    if (raster.lineCount() == 1) {
      planesSinceParked = 0;
    } else if (raster.complete()) {
      planes.addLast(gathering);
      gathering = null;
      planesSinceParked = Math.min(PLANES, planesSinceParked + 1);
      seen = seen == null ? machine.newLightMeter() : seen;
      seen.clear(0);
      planes.forEach(seen::extend);
    }
  }
}
