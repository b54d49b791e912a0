package dev.oledemu.diagnosis.intent;

import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.TearWatch;
import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.spec.Action;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Purpose;
import dev.oledemu.hardware.spec.Register;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Groups data into updates, classifies each as it ends, and keeps the last few.
 *
 * <p>An update ends when the pointer is moved, or a set-up begins. Drivers that never address rely
 * on the pointer's wrap, so it also ends at a pause, and after a whole fill.
 */
public final class Updates {
  /** Beside the pages of one frame, so many updates are kept to show what came before and after. */
  private static final int KEPT_AROUND_A_FRAME = 4;

  /** Far more than lies between the transfers of one picture, and less than a frame. */
  private static final long PAUSE_NS = 5_000_000;

  /**
   * On a slow bus, a pause must also be this many times as long as any gap in the update so far.
   */
  private static final int PAUSE_IN_GAPS = 4;

  /**
   * A picture that is over by less than this part has stray bytes, and is not the start of another.
   */
  private static final int STRAY_DIVISOR = 8;

  private final Controller chip;
  private final PanelState panel;
  private final Shapes shapes;
  private final TearWatch tearWatch;
  private final Update[] ring;
  private final Payload payload = new Payload();
  private final Habits habits = new Habits();
  private final Pictures pictures;
  private Consumer<Update> listener = update -> {};
  private Addressing addressing = new Addressing();
  private Update latest;
  private long count;
  private boolean open;
  private long longestGapNs;

  /** Whether a verdict has been asked for since the open update last grew, so that it counts. */
  private boolean countsOpen;

  public Updates(Controller chip, PanelState panel) {
    this.chip = chip;
    this.panel = panel;
    shapes = new Shapes(panel);
    tearWatch = new TearWatch(chip, panel);
    pictures = new Pictures(panel);
    ring = new Update[panel.pages() + KEPT_AROUND_A_FRAME];
    for (int i = 0; i < ring.length; i++) {
      ring[i] = new Update();
    }
    latest = ring[ring.length - 1];
  }

  /** The latest for 0, the one before it for 1, and so on; or null. */
  public @Nullable Update back(int steps) {
    return steps < Math.min(count, ring.length)
        ? ring[(int) ((count - 1 - steps) % ring.length)]
        : null;
  }

  /** The bytes of the latest. */
  public Payload payload() {
    return payload;
  }

  public Habits habits() {
    Habits all = countsOpen ? habits.copy() : habits;
    if (countsOpen) {
      all.add(latest);
    }
    return all;
  }

  public Pictures pictures() {
    Pictures all = countsOpen ? pictures.copy() : pictures;
    if (countsOpen) {
      all.add(latest, back(panel.pages() - 1));
    }
    return all;
  }

  /** Names the one listener that hears each update as it ends. */
  public void onEnd(Consumer<Update> newListener) {
    listener = newListener;
  }

  /**
   * The update that is still open, classified as if the input ended here; or null. It stays open.
   */
  public @Nullable Update unfinished(boolean abruptly, long words) {
    countsOpen = open;
    if (open) {
      classify(abruptly && latest.endWord == words ? Update.End.CUT_OFF : Update.End.FINISHED);
    }
    return open ? latest : null;
  }

  public void commandExecuted(Command command, Purpose purpose, long endWord) {
    if (purpose.isAddressing()) {
      close(Update.End.FINISHED);
      addressing.add(command.action(), purpose);
    } else if (purpose == Purpose.SET_UP && !command.carries(Register.MULTIPLEX)) {
      // Greyscale drivers change the multiplex ratio in the middle of each picture.
      boolean restarts = command.action() != Action.SWITCH_DISPLAY || !panel.isOn();
      close(restarts ? Update.End.RESTARTED : Update.End.FINISHED);
    } else if (purpose == Purpose.DRAWING
        || command.carries(Register.ADDRESS_MODE)
        || command.action() == Action.EXIT_READ_MODIFY_WRITE
        || command.action() == Action.RETURN_TO_COLUMN) {
      close(Update.End.FINISHED);
      if (command.carries(Register.LINE_COLOUR)) {
        pictures.drawnUntil(endWord);
      }
    }
  }

  /** A reset or a read of RAM has moved the pointer. */
  public void interrupted() {
    close(Update.End.RESTARTED);
    addressing.clear();
  }

  public void transferEnded() {
    if (open) {
      payload.endChunk();
    }
  }

  public void dataWritten(DataRun run, long transfer) {
    countsOpen = false;
    long gapNs = run.startNs() - latest.endNs;
    if (open && gapNs >= PAUSE_NS && gapNs > PAUSE_IN_GAPS * longestGapNs) {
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
    latest.add(run, tearWatch.tears(run));
    latest.lastTransfer = transfer;
    payload.add(run);
  }

  private boolean isWholeFill(Update update) {
    return update.words == (long) update.windowCells() * update.cellWords
        && update.startsAtCorner()
        && payload.repeats(update.cellWords);
  }

  private boolean isAboutWhole(Update update) {
    long whole = Math.min(update.windowCells(), panel.cells());
    return update.cells >= whole && update.cells % whole <= whole / STRAY_DIVISOR;
  }

  private void begin(DataRun run, long transfer) {
    Update update = ring[(int) (count++ % ring.length)];
    Addressing spare = update.addressing;
    update.addressing = addressing;
    addressing = spare;
    addressing.clear();
    update.begin(latest, run, transfer, chip);
    payload.clear();
    longestGapNs = 0;
    latest = update;
    open = true;
  }

  private void close(Update.End end) {
    if (open) {
      open = false;
      countsOpen = false;
      classify(end);
      habits.add(latest);
      pictures.add(latest, back(panel.pages() - 1));
      listener.accept(latest);
    }
  }

  private void classify(Update.End end) {
    shapes.classify(latest, end, payload);
  }
}
