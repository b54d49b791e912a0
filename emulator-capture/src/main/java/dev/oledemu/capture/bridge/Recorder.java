package dev.oledemu.capture.bridge;

import dev.oledemu.Display;
import dev.oledemu.model.Bus;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Records a running program's display traffic in a log, and keeps a display up to date with it.
 *
 * <p>The pins are not known at first, and the first guess may be wrong: D/C# does not show itself
 * until data comes. So the changes are kept, and whenever there are twice as many, the pins are
 * found again and the log starts afresh. Once the backlog is full the pins are settled, and all
 * streams.
 */
public final class Recorder implements Closeable {
  /** The deadline of a run that has none. */
  public static final long NEVER = Long.MAX_VALUE;

  /** A search is not repeated within this time for each change that it has to go through. */
  private static final long SEARCH_NS_A_CHANGE = 2000;

  /** Builds the display that the start of a log calls for. */
  @FunctionalInterface
  public interface Displays {
    /** It must be just powered on. */
    Display forLog(Path log) throws IOException;
  }

  final Wires wires;
  final OtherDevices devices;
  private final Hookup hookup;
  private final Path log;
  private final Displays displays;
  private final Backlog backlog;
  private @Nullable LiveDecoding live;
  private @Nullable Display display;
  private boolean isSettled;
  private long dueNs;
  private int searchedSize;
  private long searchedNs;

  /**
   * Starts to record.
   *
   * @param dueNs the time after which the first pause in the traffic ends the recording
   */
  public Recorder(Hookup hookup, Path log, long dueNs, Displays displays) {
    this.hookup = hookup;
    this.log = log;
    this.dueNs = dueNs;
    this.displays = displays;
    devices = new OtherDevices(hookup);
    wires = new Wires(devices, this::change, this::follow);
    backlog = new Backlog(wires.names());
    hookup.pins().values().stream().filter(line -> !line.equals(Hookup.NONE)).forEach(wires::line);
  }

  /**
   * The display as it is now, or null while none has been found. The next call may give another.
   */
  public @Nullable Display display() {
    return display;
  }

  /** The time that the program has reached. */
  public long nowNs() {
    return wires.nowNs();
  }

  /** Lets time pass while a program is silent. */
  public void pass(long timeNs) throws IOException {
    wires.pass(timeNs);
    wires.tell();
    int size = backlog.size();
    boolean isDue =
        isConvinced()
            ? size >= 2 * searchedSize
            : nowNs() - searchedNs >= size * SEARCH_NS_A_CHANGE;
    if (size > searchedSize && isDue) {
      search();
    }
    if (live != null) {
      live.idle(nowNs());
    }
  }

  /** Ends the recording at the next pause. */
  public void stopSoon() {
    dueNs = Math.min(dueNs, nowNs());
    if (live != null) {
      live.deadline.moveTo(dueNs);
    }
  }

  /** Whether the time is up. If it finds the display only now, it is not until the next pause. */
  public boolean isOver() throws IOException {
    if (live == null && nowNs() >= dueNs && backlog.size() > searchedSize) {
      search();
    }
    return live == null ? nowNs() >= dueNs : !live.deadline.isOpen();
  }

  /**
   * Completes the log.
   *
   * @param cutOff whether the program was stopped in the middle of whatever it did
   * @return nothing if no display was found, and then there is no log
   */
  public Optional<Recorded> finish(boolean cutOff) throws IOException {
    wires.drain();
    search();
    LiveDecoding last = live;
    if (last == null) {
      return Optional.empty();
    }
    last.idle(nowNs());
    if (cutOff && !last.isInReset()) {
      last.deadline.cutOff();
    }
    last.end(nowNs());
    close();
    return Optional.of(Recorded.of(last, wires.names(), hookup));
  }

  /** What the program may have missed on the I2C bus, a line each. */
  public List<String> missedDevices() {
    return devices.notes();
  }

  /** Whether the SPI controller has sent anything, to whatever device. */
  public boolean usedSpi() {
    return wires.spi.isUsed();
  }

  /** The first bytes show where the clock has rested since it was set up, before CS# fell. */
  void sendSpi(long timeNs, long hz, int mode, byte[] bytes) throws IOException {
    if (!wires.spi.isUsed() && SpiController.idleLevel(mode) == 0) {
      wires.invert(wires.line(Wires.SPI_CLOCK));
      backlog.invert(wires.line(Wires.SPI_CLOCK));
    }
    wires.spi.send(wires.reach(timeNs, wires.spi.busyUntilNs()), hz, mode, bytes);
  }

  /** The byte that an I2C read would give. With the display on another bus, SDA stays high. */
  int nextRead() throws IOException {
    OptionalInt ofDevice = devices.nextRead();
    if (ofDevice.isPresent()) {
      return ofDevice.getAsInt();
    }
    wires.tell();
    if (live == null) {
      search();
    }
    if (display == null) {
      Files.writeString(log, "bus i2c\n");
      display = displays.forLog(log);
    }
    return display.bus() == Bus.I2C ? display.nextI2cRead() : 0xFF;
  }

  @Override
  public void close() throws IOException {
    LiveDecoding open = live;
    live = null;
    if (open != null) {
      open.close();
    }
  }

  private boolean isConvinced() {
    return live != null && live.connection.isConvincing();
  }

  private void change(long timeNs, long levels) throws IOException {
    if (live != null) {
      live.change(timeNs, levels);
    }
    if (!isSettled) {
      backlog.add(timeNs, levels);
      if (backlog.isFull()) {
        makeRoom();
      }
    }
  }

  /** Until the pins are settled, the backlog needs every edge. */
  private boolean follow(long lastNs, long timeNs, int value) {
    return isSettled && live != null && live.follow(lastNs, timeNs, value);
  }

  private void makeRoom() throws IOException {
    search();
    isSettled = isConvinced();
    if (!isSettled) {
      backlog.forgetOlderHalf();
      searchedSize = backlog.size();
    }
  }

  private void search() throws IOException {
    if (isSettled) {
      return;
    }
    searchedSize = backlog.size();
    searchedNs = nowNs();
    Connection found = Connection.find(backlog, wires, hookup).orElse(null);
    if (found != null && (found.isConvincing() || !isConvinced())) {
      retake(found, null);
      close();
      display = displays.forLog(log);
      retake(found, display);
    }
  }

  private void retake(Connection connection, @Nullable Display driven) throws IOException {
    close();
    live = new LiveDecoding(connection, wires.names(), hookup, log, driven, dueNs);
    live.catchUp(backlog);
  }
}
