package dev.oledemu.hardware.scan;

import dev.oledemu.hardware.drive.Band;
import dev.oledemu.hardware.drive.Drive;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.Raster;
import dev.oledemu.hardware.drive.RowMap;
import dev.oledemu.hardware.drive.RowTiming;
import dev.oledemu.hardware.state.Cadence;
import dev.oledemu.hardware.state.State;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * Scans RAM out to the pins, a row every D x K oscillator cycles.
 *
 * <p>The scan is lazy. Rows that have started are owed, and {@link #catchUp} pays the debt just
 * before anything changes what they would show. As nothing has changed since the last payment, the
 * owed rows are latched together as a {@link Band}, and frames that nobody listens to are skipped
 * by arithmetic.
 *
 * <p>Within one nanosecond, a frame ends first, then words land, then a row starts. So a write made
 * as FR rises is in time for the first row.
 */
public final class Scan {

  private static final long NEVER = Long.MAX_VALUE;
  private static final int NO_PAGE = -1;

  private record Listener(long fromNs, LongSupplier toNs, Consumer<Raster> consumer) {}

  private final ScanSource source;
  private final byte[] ram;
  private final long displayOnDelayNs;

  /** Stands at the start of the first row that has not been latched. */
  private final Cadence rows = new Cadence();

  private Raster current;
  private Raster finished;
  private final List<Listener> listeners = new ArrayList<>();
  private boolean notifying;

  private boolean running;
  private boolean lastRowLatched;
  private long darkUntilNs;
  private long framesEnded;
  private long dueNs = NEVER;

  /** No frame ends before this, as long as nothing changes. Whatever would, catches up first. */
  private long frameDueNs;

  /** The same for the last answer of {@link #undisturbedUntil}. */
  private int quietPage = NO_PAGE;

  private long quietUntilNs;

  public Scan(Geometry geometry, byte[] ram, ScanSource source, long displayOnDelayNs) {
    this.source = source;
    this.ram = ram;
    this.displayOnDelayNs = displayOnDelayNs;
    this.current = new Raster(geometry);
    this.finished = new Raster(geometry);
  }

  /** Reports each frame that overlaps a span of time, as it ends or is cut short. */
  public void listen(long fromNs, long toNs, Consumer<Raster> consumer) {
    listen(fromNs, () -> toNs, consumer);
  }

  /** The same, for a span whose end moves. */
  public void listen(long fromNs, LongSupplier toNs, Consumer<Raster> consumer) {
    listeners.add(new Listener(fromNs, toNs, consumer));
  }

  public void start(long nowNs) {
    if (!running) {
      running = true;
      darkUntilNs = nowNs + displayOnDelayNs;
      rows.moveTo(nowNs, 0);
      current.begin(nowNs, false);
      dueNs = nowNs + 1;
    }
  }

  /** Ends the display-on delay, for a display that was on before time began. */
  public void skipDelay() {
    darkUntilNs = 0;
  }

  public void stop(long nowNs) {
    if (running) {
      running = false;
      publish(nowNs, false);
      dueNs = NEVER;
    }
  }

  /** Latches the rows that started before {@code nowNs}, and ends the frames that are over. */
  public void catchUp(long nowNs) {
    forgetForecasts();
    if (nowNs >= dueNs) {
      payDebt(nowNs);
    }
  }

  /** For time that passes with nothing changed: rows stay owed until their frame ends. */
  public void endFrames(long nowNs) {
    if (nowNs >= frameDueNs) {
      catchUp(nowNs);
      frameDueNs = running ? frameEndNs() : 0;
    }
  }

  /** The latest time at which a page can be written without catching up first. */
  public long undisturbedUntil(int page) {
    if (page != quietPage) {
      quietUntilNs = firstNeedOf(page);
      quietPage = page;
    }
    return quietUntilNs;
  }

  private long firstNeedOf(int page) {
    if (!running || lastRowLatched || notifying || !isPaced()) {
      return dueNs - 1;
    }
    RowMap map = source.rowMap();
    int linesToPage = map.linesOfPage(page).next(current.lineCount()) - current.lineCount();
    int linesLeft = linesLeft(map);
    return linesToPage < linesLeft ? rows.after(linesToPage) : rows.after(linesLeft) - 1;
  }

  /** When the frame in progress ends if no register changes. Only while running. */
  public long frameEndNs() {
    if (lastRowLatched) {
      return rows.nowNs();
    }
    RowTiming timing = source.drive().timing();
    return rows.afterAtPace(linesLeft(source.rowMap()), timing.rowCycles(), timing.foscHz());
  }

  public boolean running() {
    return running;
  }

  public long darkUntilNs() {
    return darkUntilNs;
  }

  /** The frames completed since power-on, which is also the number of the one in progress. */
  public long framesEnded() {
    return framesEnded;
  }

  /** The lines of the frame in progress that have been latched. */
  public int linesLatched() {
    return current.lineCount();
  }

  /** The last frame that ended. It is reused when the next one ends. */
  public Raster finished() {
    return finished;
  }

  private void forgetForecasts() {
    frameDueNs = 0;
    quietPage = NO_PAGE;
  }

  private void payDebt(long nowNs) {
    if (notifying) {
      throw new IllegalStateException("a frame listener may look at the display, but not drive it");
    }
    while (nowNs >= dueNs) {
      if (lastRowLatched) {
        endFrame(nowNs);
      } else {
        latchBand(nowNs);
      }
      dueNs = lastRowLatched ? rows.nowNs() : rows.nowNs() + 1;
    }
  }

  private void latchBand(long nowNs) {
    Drive drive = pace();
    RowMap map = source.rowMap();
    boolean dark = rows.nowNs() < darkUntilNs;
    long untilNs = dark ? Math.min(nowNs, darkUntilNs) : nowNs;
    int linesLeft = linesLeft(map);
    int lines = 1 + (int) rows.stepsUntil(untilNs - 1, linesLeft - 1);
    current.latch(lines, map, ram).begin(rows, drive, !dark, source.fadeLevel());
    rows.step(lines);
    lastRowLatched = lines == linesLeft;
  }

  /** The row counter wraps when it equals the multiplex register, or else when its bits run out. */
  private int linesLeft(RowMap map) {
    int line = current.lineCount();
    return (line <= map.lastLine() ? map.lastLine() : map.lines() - 1) - line + 1;
  }

  private void endFrame(long nowNs) {
    publish(rows.nowNs(), true);
    countFrames(1);
    long unheardUntilNs = Math.min(nowNs, nextListeningNs());
    if (unheardUntilNs > rows.nowNs()) {
      // Of the whole frames until then, only the last can still be looked at.
      pace();
      int frameRows = source.rowMap().lastLine() + 1;
      long unseen = rows.stepsUntil(unheardUntilNs, NEVER) / frameRows - 1;
      if (unseen > 0) {
        rows.step(unseen * frameRows);
        countFrames(unseen);
      }
    }
    current.begin(rows.nowNs(), true);
  }

  private long nextListeningNs() {
    long earliest = NEVER;
    for (int i = 0; i < listeners.size(); i++) {
      Listener listener = listeners.get(i);
      earliest =
          listener.toNs().getAsLong() < rows.nowNs()
              ? earliest
              : Math.min(earliest, listener.fromNs());
    }
    return earliest;
  }

  private void countFrames(long count) {
    framesEnded += count;
    source.framesEnded(count);
  }

  private void publish(long endNs, boolean complete) {
    Raster ended = current;
    current = finished;
    finished = ended;
    ended.end(endNs, complete);
    lastRowLatched = false;
    notifying = true;
    // Any traffic from a listener now finds the scan due, and is refused there.
    dueNs = 0;
    forgetForecasts();
    try {
      for (int i = 0; i < listeners.size(); i++) {
        Listener listener = listeners.get(i);
        if (endNs >= listener.fromNs() && ended.startNs() <= listener.toNs().getAsLong()) {
          listener.consumer().accept(ended);
        }
      }
    } finally {
      notifying = false;
      forgetForecasts();
    }
  }

  private Drive pace() {
    Drive drive = source.drive();
    rows.setStep(drive.timing().rowCycles(), drive.timing().foscHz());
    return drive;
  }

  private boolean isPaced() {
    RowTiming timing = source.drive().timing();
    return rows.hasStep(timing.rowCycles(), timing.foscHz());
  }

  public void persist(State state) {
    rows.persist(state);
    current.persist(state);
    finished.persist(state);
    running = state.of(running);
    lastRowLatched = state.of(lastRowLatched);
    darkUntilNs = state.of(darkUntilNs);
    framesEnded = state.of(framesEnded);
    dueNs = state.of(dueNs);
    forgetForecasts();
  }
}
