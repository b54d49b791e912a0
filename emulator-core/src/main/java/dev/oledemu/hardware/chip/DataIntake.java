package dev.oledemu.hardware.chip;

import dev.oledemu.hardware.scan.Scan;
import dev.oledemu.hardware.state.Cadence;
import java.util.function.IntConsumer;

/**
 * Takes a chip's data words, and stores them in runs. A run goes to adjacent columns and ends
 * before the scan needs its page, so nobody can tell it from words that were stored one by one.
 */
public final class DataIntake {
  private final DataPort port;
  private final AddressPointer pointer;
  private final Scan scan;
  private final Watchers watchers;
  private final OwedData owed;
  private final DataRun run = new DataRun();

  /** Takes the words that come while RAM is shut. */
  private final IntConsumer besideRam;

  DataIntake(
      DataPort port,
      AddressPointer pointer,
      Scan scan,
      Watchers watchers,
      OwedData owed,
      IntConsumer besideRam) {
    this.port = port;
    this.pointer = pointer;
    this.scan = scan;
    this.watchers = watchers;
    this.owed = owed;
    this.besideRam = besideRam;
  }

  /** Where parameters go low, data amid a command goes to RAM and leaves it pending (assumed). */
  public void take(long timeNs, int word) {
    if (!owed.offer(timeNs, word)) {
      startRun(timeNs, word);
    }
  }

  /** Takes bytes, one for each step of {@code bus}, with the same result as a call for each. */
  public void take(Cadence bus, byte[] bytes, int from, int to) {
    int next = from;
    while (next < to) {
      long firstNs = bus.after(1);
      int length = quietRun(bus, Math.min(openAt(firstNs), to - next));
      if (length == 0) {
        bus.step();
        write(bytes[next++] & 0xFF);
      } else {
        owed.nowNs = bus.step(length);
        writeRun(firstNs, owed.place, bytes, next, length);
        next += length;
      }
    }
  }

  void advanceTo(long timeNs) {
    settle();
    scan.catchUp(timeNs);
    owed.nowNs = timeNs;
  }

  void settle() {
    if (owed.count > 0) {
      storeOwed();
    }
  }

  private void storeOwed() {
    int length = owed.close();
    int whole = wholeCells(length);
    long laterNs = owed.nowNs;
    long laterPlace = owed.place;
    owed.nowNs = owed.lastNs;
    owed.place = owed.lastPlace;
    if (whole > 0) {
      writeRun(owed.firstNs, owed.firstPlace, owed.bytes, 0, whole);
    }
    for (int next = whole; next < length; next++) {
      write(owed.bytes[next] & 0xFF);
    }
    owed.nowNs = laterNs;
    owed.place = laterPlace;
  }

  private void startRun(long timeNs, int word) {
    int room = openAt(timeNs);
    if (room > 1) {
      owed.open(timeNs, room, quietUntilNs());
    }
    if (!owed.offer(timeNs, word)) {
      owed.close();
      write(word);
    }
  }

  /**
   * Makes the pointer's page writable at this time, and says how many bytes fit side by side. Rows
   * stay owed if they show other pages.
   */
  private int openAt(long timeNs) {
    settle();
    int room = owed.isBypassed() ? 0 : port.runLength();
    if (room == 0 || timeNs > quietUntilNs()) {
      scan.catchUp(timeNs);
    }
    owed.nowNs = timeNs;
    return room;
  }

  /** How many of these bytes land before the scan needs their page. A lone one makes no run. */
  private int quietRun(Cadence bus, int most) {
    return most > 1 ? wholeCells((int) bus.stepsUntil(quietUntilNs(), most)) : 0;
  }

  private long quietUntilNs() {
    return scan.undisturbedUntil(port.pageOf(pointer.page()));
  }

  private int wholeCells(int bytes) {
    return port.cellsIn(bytes) * port.format().words();
  }

  private void write(int word) {
    if (!port.isWritable()) {
      besideRam.accept(word);
      return;
    }
    if (watchers.all.length == 0) {
      port.write(word);
      return;
    }
    for (WordObserver observer : watchers.ofWords) {
      observer.dataWordArrived(word);
    }
    run.begin(watchers.count(1), owed.nowNs, owed.place, pointer);
    run.holds(word & ((1 << port.lines()) - 1));
    report(port.write(word) ? 1 : 0);
  }

  /** The last of the bytes has landed just now. */
  private void writeRun(long firstNs, long firstPlace, byte[] bytes, int from, int length) {
    if (watchers.all.length == 0) {
      port.writeRun(bytes, from, length);
      return;
    }
    run.begin(watchers.count(length), firstNs, firstPlace, pointer);
    run.holds(bytes, from, length);
    port.writeRun(bytes, from, length);
    report(port.cellsIn(length));
  }

  private void report(int cells) {
    run.end(owed.nowNs, cells, watchers.changedRows());
    for (ChipObserver observer : watchers.all) {
      observer.dataWritten(run);
    }
  }
}
