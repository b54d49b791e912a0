package dev.oledemu.diagnosis.search;

import dev.oledemu.diagnosis.check.Checks;
import dev.oledemu.diagnosis.check.JoinedFix;
import dev.oledemu.diagnosis.check.Move;
import dev.oledemu.diagnosis.edit.WordTap;
import dev.oledemu.diagnosis.mend.Changes;
import dev.oledemu.diagnosis.mend.Fix;
import dev.oledemu.hardware.catalog.PortedCommand;
import dev.oledemu.hardware.catalog.PortedSetUp;
import dev.oledemu.hardware.catalog.UsualSetup;
import dev.oledemu.hardware.chip.AddressPointer;
import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.chip.DriveDecoder;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.spec.Purpose;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Works out the changes that send a driver's data to the same places on another module, with the
 * set-up and the addressing that this one needs.
 *
 * <p>It hears each word just before the driver's own chip does, and keeps a chip of the other
 * module in step with that. Commands are kept where the other chip has them, and get the values
 * that its glass needs. Wherever the two pointers part all the same, a cursor is put in.
 */
final class Port extends WordTap {
  /** It keeps memory constant where commands go on for ever with no data. */
  private static final int LONGEST_RUN = 256;

  private final Checks home;
  private final Move move;
  private final PortedSetUp setUp;
  private final Controller chip;
  private final JoinedFix changes;
  private final List<Integer> run = new ArrayList<>();
  private long words;
  private boolean isAfterReset = true;
  private int columnShift;

  Port(Lab lab, Checks home, Move move) {
    super(lab.link);
    this.home = home;
    this.move = move;
    setUp = new PortedSetUp(home.panel().module(), home.chip(), lab.panel);
    chip =
        new Controller(lab.panel.chipSpec(), lab.link.bus(), DriveDecoder.INTERNAL_OSCILLATOR, 0);
    changes = new JoinedFix(new Fix("", "", List.of()));
    if (home.traffic().startedRunning()) {
      chip.send(new UsualSetup(lab.panel).running());
    }
  }

  /** The changes, once all the traffic has passed; none if they are too many. */
  List<Change> finish() {
    endRun(false);
    return changes.overflowed() ? List.of() : changes.changes();
  }

  @Override
  protected void word(long number, boolean high, int value) {
    boolean data = high && !home.chip().awaitsParameterAsData();
    if (data || (run.size() >= LONGEST_RUN && home.chip().instruction().missing() == 0)) {
      endRun(data);
    }
    if (data && home.chip().port().isWritable()) {
      follow(value);
    } else if (!data) {
      run.add(value & 0xFF);
    }
    words++;
  }

  @Override
  public void reset(long timeNs, long widthNs) {
    super.reset(timeNs, widthNs);
    endRun(false);
    chip.reset(0);
    isAfterReset = true;
  }

  /** Data that is beside the other chip's RAM is beside its glass too, and is left out. */
  private void follow(int word) {
    int column = column();
    if (column < 0 || column >= chip.spec().geometry().columns()) {
      changes.add(List.of(Changes.drop(words, 1)));
      return;
    }
    if (chip.pointer().columnCounter() != column || chip.pointer().page() != page()) {
      List<Integer> cursor = chip.spec().encodeCursor(column, page());
      changes.add(List.of(Changes.insert(words, cursor)));
      chip.send(cursor);
    }
    chip.intake().take(0, word);
  }

  private int column() {
    return home.chip().pointer().columnCounter() + columnShift;
  }

  private int page() {
    return Math.floorMod(
        home.chip().pointer().page() + move.pages(), chip.spec().geometry().pages());
  }

  /** Makes the changes to the commands since the last data. */
  private void endRun(boolean beforeData) {
    if (run.isEmpty() && !(isAfterReset && beforeData)) {
      return;
    }
    boolean ports = move.home() != null;
    List<PortedCommand> commands = PortedCommand.allIn(run, home.chip().spec(), chip.spec(), ports);
    Registers kept = chip.registers().copy();
    commands.forEach(command -> command.loadInto(kept));
    Map<Register, Integer> needed = ports ? setUp.needed(kept) : Map.of();
    columnShift = ports ? setUp.columnShift() : clearsAllColumns(commands) ? 0 : move.columns();
    Map<Register, Integer> values = addressing(beforeData);
    values.putAll(needed);
    List<Register> missing = new ArrayList<>();
    values.forEach(
        (register, value) -> {
          if (kept.get(register) != value
              && !PortedCommand.change(commands, register, value)
              && needed.containsKey(register)) {
            missing.add(register);
          }
          kept.set(register, value);
        });
    write(commands, chip.spec().encode(kept, missing));
    run.clear();
    isAfterReset = false;
  }

  /** Data for a window of all RAM, on narrower glass, is for clearing it, and stays where it is. */
  private boolean clearsAllColumns(List<PortedCommand> commands) {
    Purpose last = Purpose.OTHER;
    for (PortedCommand command : commands) {
      last = command.purpose().isAddressing() ? command.purpose() : last;
    }
    return keepsWindow() && last == Purpose.WINDOW;
  }

  private boolean keepsWindow() {
    return move.home() == null
        && home.chip().pointer().windowColumns() == chip.spec().geometry().columns();
  }

  /** The values for those addressing commands that the driver sends. An open end stays open. */
  private Map<Register, Integer> addressing(boolean beforeData) {
    AddressPointer pointer = home.chip().pointer();
    Geometry geometry = chip.spec().geometry();
    Map<Register, Integer> values = new EnumMap<>(Register.class);
    if (!keepsWindow()) {
      values.put(
          Register.COLUMN_START, within(pointer.columnStart() + columnShift, geometry.columns()));
      values.put(
          Register.COLUMN_END, within(pointer.columnEnd() + columnShift, geometry.columns()));
    }
    if (move.pages() != 0) {
      values.put(Register.PAGE_START, within(pointer.pageStart() + move.pages(), geometry.pages()));
      values.put(Register.PAGE_END, within(pointer.pageEnd() + move.pages(), geometry.pages()));
    }
    if (beforeData) {
      values.put(Register.COLUMN_LOW, within(column(), geometry.columns()) & 0x0F);
      values.put(Register.COLUMN_HIGH, within(column(), geometry.columns()) >> 4);
      values.put(Register.PAGE, page());
    }
    return values;
  }

  private static int within(int value, int count) {
    return Math.max(0, Math.min(count - 1, value));
  }

  /** What the set-up lacks goes before display on, or else before the addressing. */
  private void write(List<PortedCommand> commands, List<Integer> missing) {
    long from = words - run.size();
    long lacksAt = from;
    long switchOn = -1;
    List<Integer> writeRam = chip.spec().encodeWriteRam();
    List<Change> made = new ArrayList<>();
    for (PortedCommand command : commands) {
      switchOn =
          command.sets(Register.DISPLAY_ON) && command.valueOf(Register.DISPLAY_ON) == 1
              ? from
              : switchOn;
      made.add(new Change(from, new Operation.Replace(command.asSent(), command.bytes())));
      chip.send(command.bytes());
      from += command.asSent().size();
      boolean opensRam = !writeRam.isEmpty() && command.bytes().equals(writeRam);
      lacksAt = command.purpose().isAddressing() || opensRam ? lacksAt : from;
    }
    made.add(0, Changes.insert(switchOn < 0 ? lacksAt : switchOn, missing));
    chip.send(missing);
    changes.add(made);
  }
}
