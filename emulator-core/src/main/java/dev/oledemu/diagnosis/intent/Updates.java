package dev.oledemu.diagnosis.intent;

import static dev.oledemu.hardware.spec.Register.ADDRESS_MODE;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;

import dev.oledemu.hardware.chip.AddressPointer;
import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.spec.Action;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.hardware.spec.Command;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Groups data into updates, and keeps the last few.
 *
 * <p>An update ends when the pointer is moved, or a set-up begins. Drivers that never address rely
 * on the pointer's wrap, so it also ends at a pause, and after a whole fill.
 */
public final class Updates {
  /** Enough for a frame that is sent page by page, and an update on either side. */
  private static final int KEPT = 12;

  /** Far more than lies between the transfers of one picture, and less than a frame. */
  private static final long PAUSE_NS = 5_000_000;

  private final Controller chip;
  private final int glassWidth;
  private final int glassPages;
  private final Consumer<Update> listener;
  private final Update[] ring = new Update[KEPT];
  private final Payload payload = new Payload();
  private Addressing addressing = new Addressing();
  private Update latest;
  private long count;
  private boolean open;
  private long longestGapNs;

  /** Tells the listener of each update as it ends. */
  public Updates(Controller chip, int glassWidth, int glassPages, Consumer<Update> listener) {
    this.chip = chip;
    this.glassWidth = glassWidth;
    this.glassPages = glassPages;
    this.listener = listener;
    Arrays.setAll(ring, index -> new Update());
    latest = ring[KEPT - 1];
  }

  /** How many there have been, one that is still open included. */
  public long count() {
    return count;
  }

  /** The latest for 0, the one before it for 1, and so on; or null. */
  public @Nullable Update back(int steps) {
    return steps < Math.min(count, KEPT) ? ring[(int) ((count - 1 - steps) % KEPT)] : null;
  }

  /** The bytes of the latest. */
  public Payload payload() {
    return payload;
  }

  /** The update that is still open, as it would be if the input ended here; or null. */
  public @Nullable Update unfinished(boolean abruptly, long words) {
    if (!open) {
      return null;
    }
    measure(abruptly && latest.endWord == words ? Update.End.CUT_OFF : Update.End.FINISHED);
    return latest;
  }

  public void commandExecuted(Command command, Purpose purpose) {
    if (purpose.isAddressing()) {
      close(Update.End.FINISHED);
      addressing.add(command.action(), purpose);
    } else if (purpose == Purpose.SET_UP && !command.carries(MULTIPLEX)) {
      // Greyscale drivers change the multiplex ratio in the middle of each picture.
      boolean restarts = command.action() != Action.SWITCH_DISPLAY || !chip.scan().running();
      close(restarts ? Update.End.RESTARTED : Update.End.FINISHED);
    } else if (purpose == Purpose.DRAWING
        || command.carries(ADDRESS_MODE)
        || command.action() == Action.EXIT_READ_MODIFY_WRITE
        || command.action() == Action.RETURN_TO_COLUMN) {
      close(Update.End.FINISHED);
    }
  }

  public void resetting() {
    close(Update.End.RESTARTED);
    addressing.clear();
  }

  /** A read of RAM moves the pointer too. */
  public void readMade(boolean data) {
    if (data) {
      close(Update.End.RESTARTED);
      addressing.clear();
    }
  }

  public void transferEnded() {
    if (open) {
      payload.endChunk();
    }
  }

  public void dataWritten(DataRun run, long transfer) {
    long gapNs = run.startNs() - latest.endNs;
    if (open && gapNs >= PAUSE_NS && gapNs > 4 * longestGapNs) {
      close(isAboutWhole(latest) ? Update.End.FINISHED : Update.End.PAUSED);
    } else if (open && latest.cells == latest.windowCells() && isWholeFill(latest)) {
      close(Update.End.FINISHED);
    }
    if (open) {
      longestGapNs = Math.max(longestGapNs, gapNs);
      latest.resumedAt = run.firstWord() == latest.endWord ? latest.resumedAt : latest.words;
    } else {
      begin(run, transfer);
    }
    Update update = latest;
    update.words += run.words();
    update.cells += run.cells();
    update.endWord = run.firstWord() + run.words();
    update.endNs = run.endNs();
    update.changesRam |= run.changedRows() != 0;
    payload.add(run);
  }

  private boolean isWholeFill(Update update) {
    return update.words == (long) update.windowCells() * update.cellWords
        && update.startsAtCorner()
        && payload.repeats(update.cellWords);
  }

  private boolean isAboutWhole(Update update) {
    long whole = Math.min(update.windowCells(), glassWidth * glassPages);
    return update.cells >= whole && update.cells % whole <= whole / 8;
  }

  private void begin(DataRun run, long transfer) {
    Update update = ring[(int) (count++ % KEPT)];
    Addressing spare = update.addressing;
    update.addressing = addressing;
    addressing = spare;
    addressing.clear();
    update.addressedFrom = latest.endWord;
    update.firstWord = run.firstWord();
    update.firstTransfer = transfer;
    update.startNs = run.startNs();
    update.place = run.place();
    update.column = run.column();
    update.page = run.page();
    update.cellWords = chip.port().format().words();
    update.words = 0;
    update.cells = 0;
    update.resumedAt = 0;
    update.changesRam = false;
    takeWindow(update, chip.pointer());
    payload.clear();
    longestGapNs = 0;
    latest = update;
    open = true;
  }

  private static void takeWindow(Update update, AddressPointer pointer) {
    update.mode = pointer.mode();
    update.left = pointer.columnStart();
    update.right = pointer.columnEnd();
    update.top = pointer.pageStart();
    update.bottom = pointer.pageEnd();
    update.width = pointer.windowColumns();
    update.pages = pointer.windowPages();
  }

  private void close(Update.End end) {
    if (open) {
      open = false;
      measure(end);
      listener.accept(latest);
    }
  }

  private void measure(Update.End end) {
    Update update = latest;
    update.end = end;
    update.fill = payload.repeats(update.cellWords);
    update.blank = update.fill && payload.isBlank();
    int glassCells = glassWidth * glassPages;
    boolean coversGlass =
        update.width == glassWidth
            && update.pages > glassPages
            && update.mode != AddressMode.VERTICAL;
    boolean nearerToGlass = 2 * update.cells < glassCells + update.windowCells();
    update.meantCells = coversGlass && nearerToGlass ? glassCells : update.windowCells();
  }
}
