package dev.oledemu.hardware.explain;

import dev.oledemu.hardware.bus.BusInterface;
import dev.oledemu.hardware.bus.BusObserver;
import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.chip.WordObserver;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.hardware.spec.Instruction;
import dev.oledemu.model.ListingEntry;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns what reaches the chip into a listing, with one entry for each run of data. */
public final class Lister implements WordObserver, BusObserver {
  static final int WORDS_SHOWN = 8;

  private static final String LOCKED = "ignored: the command lock is on";

  /** A pause of about a frame separates two pictures, and is far more than that between chunks. */
  private static final long PAUSE_NS = 10_000_000;

  private final Controller chip;
  private final BusInterface bus;
  private final Consumer<ListingEntry> listener;

  private long words;
  private Start commandStart = new Start(0, 0, 0);
  private @Nullable Stretch run;

  private record Start(long timeNs, long place, long word) {}

  private final class Stretch {
    private final Start start = here();
    private final List<Integer> firstWords = new ArrayList<>();
    private final boolean transposed = chip.pointer().mode() == AddressMode.SEG_PAGE;
    private final boolean locked = chip.port().locked();
    private final boolean shut = !chip.port().isWritable();
    private long count;
    private long endNs;
    private int left = Integer.MAX_VALUE;
    private int right = -1;
    private int top = Integer.MAX_VALUE;
    private int bottom = -1;

    String area() {
      if (right < 0) {
        return locked
            ? LOCKED
            : shut
                ? "ignored: no parameter is due, and Write RAM has not been sent"
                : "less than a pixel";
      }
      if (transposed) {
        return Text.range("column", top * 8, bottom * 8 + 7)
            + ", "
            + Text.range("row", left, right);
      }
      return Text.range("column", left, right)
          + ", "
          + Text.range(chip.spec().geometry().pageNoun(), top, bottom);
    }
  }

  public Lister(Controller chip, BusInterface bus, Consumer<ListingEntry> listener) {
    this.chip = chip;
    this.bus = bus;
    this.listener = listener;
  }

  @Override
  public void commandByteArrived(int value) {
    endRun();
    if (chip.instruction().missing() == 0) {
      commandStart = here();
    }
    words++;
  }

  @Override
  public void dataWordArrived(int word) {
    if (!isInData()) {
      endRun();
    }
    run = run == null ? new Stretch() : run;
    run.endNs = chip.nowNs();
    if (run.count++ < WORDS_SHOWN) {
      run.firstWords.add(word);
    }
    words++;
  }

  @Override
  public void dataWritten(DataRun written) {
    if (run != null && written.cells() > 0) {
      run.left = Math.min(run.left, written.column());
      run.right = Math.max(run.right, written.column());
      run.top = Math.min(run.top, written.page());
      run.bottom = Math.max(run.bottom, written.page());
    }
  }

  @Override
  public void commandExecuted(Instruction instruction) {
    command(instruction, Meanings.of(instruction.command(), chip));
  }

  @Override
  public void commandRefused(Instruction instruction) {
    command(instruction, chip.port().locked() ? LOCKED : "ignored: the set-up lock is on");
  }

  @Override
  public void commandDropped(Instruction instruction, int next) {
    command(
        instruction,
        "ignored: " + Text.count(instruction.missing(), "parameter") + " missing, with D/C# high");
  }

  @Override
  public void dataDropped(int word) {
    dataWordArrived(word);
  }

  @Override
  public void unknownOpcode(int opcode) {
    String meaning = "ignored: the " + chip.spec().chip() + " has no such command";
    emit(ListingEntry.Kind.COMMAND, commandStart, 1, List.of(opcode), "Unknown Command", meaning);
  }

  @Override
  public void resetting() {
    flush();
    emit(ListingEntry.Kind.RESET, here(), 0, List.of(), "Reset", "RAM is kept");
  }

  @Override
  public void readMade(boolean data, boolean dummy, int value, int expected) {
    endRun();
    String status = (value & Controller.STATUS_DISPLAY_OFF) == 0 ? "display on" : "display off";
    String meaning = data ? (dummy ? "dummy read" : "") : status;
    emit(
        ListingEntry.Kind.READ,
        here(),
        0,
        List.of(value),
        data ? "Read Data" : "Read Status",
        meaning);
  }

  @Override
  public void readRefused(boolean data) {
    endRun();
    emit(
        ListingEntry.Kind.READ,
        here(),
        0,
        List.of(),
        data ? "Read Data" : "Read Status",
        "not possible on this bus");
  }

  /** Lists what is still open: a run of data, and a command that lacks parameters. */
  public void flush() {
    endRun();
    Instruction pending = chip.instruction();
    if (pending.missing() > 0) {
      command(pending, "incomplete: " + Text.count(pending.missing(), "parameter") + " missing");
    }
  }

  long words() {
    return words;
  }

  /** Whether a data word would now continue a run. */
  boolean isInData() {
    return run != null && chip.nowNs() - run.endNs <= PAUSE_NS;
  }

  /** Lists something that is not a word, in its turn. */
  void insert(ListingEntry entry) {
    endRun();
    listener.accept(entry);
  }

  private void command(Instruction instruction, String meaning) {
    List<Integer> bytes = Text.listOf(instruction.bytes());
    emit(
        ListingEntry.Kind.COMMAND,
        commandStart,
        bytes.size(),
        bytes,
        instruction.command().name(),
        meaning);
  }

  private void endRun() {
    Stretch ended = run;
    if (ended != null) {
      run = null;
      String size = Text.count(ended.count, bus.bus().wordBits() == 8 ? "byte" : "word");
      listener.accept(
          new ListingEntry(
              ListingEntry.Kind.DATA,
              ended.start.timeNs(),
              ended.endNs,
              ended.start.place(),
              ended.start.word(),
              ended.count,
              List.copyOf(ended.firstWords),
              "Write Data",
              size + ": " + ended.area()));
    }
  }

  private void emit(
      ListingEntry.Kind kind,
      Start start,
      int count,
      List<Integer> shown,
      String name,
      String meaning) {
    listener.accept(
        new ListingEntry(
            kind,
            start.timeNs(),
            chip.nowNs(),
            start.place(),
            start.word(),
            count,
            shown,
            name,
            meaning));
  }

  private Start here() {
    return new Start(chip.nowNs(), bus.currentPlace(), words);
  }
}
