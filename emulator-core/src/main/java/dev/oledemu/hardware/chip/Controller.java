package dev.oledemu.hardware.chip;

import dev.oledemu.hardware.drive.Drive;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.RowMap;
import dev.oledemu.hardware.scan.Scan;
import dev.oledemu.hardware.spec.Action;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Instruction;
import dev.oledemu.hardware.spec.Quirk;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.hardware.state.State;
import dev.oledemu.model.Bus;
import java.util.List;

/**
 * A chip behind its bus interface. It takes command and data words, each at its own time, and never
 * throws on any of them.
 *
 * <p>Every entry first lets the scan catch up, so rows that have started see the chip as it was.
 */
public final class Controller {
  /** The one documented bit of the status byte. */
  public static final int STATUS_DISPLAY_OFF = 0x40;

  private final ChipSpec spec;
  private final Registers resetValues;
  private final Registers registers;
  private final Instruction instruction;
  private final Gddram ram;
  private final AddressPointer pointer;
  private final DataPort port;
  private final Scroller scroller;
  private final Fader fader;
  private final DrawingEngine engine;
  private final ScanFeed feed;
  private final Scan scan;
  private final OwedData owed;
  private final Watchers watchers = new Watchers();
  private final DataIntake intake;

  public Controller(ChipSpec spec, Bus bus, int fixedFoscHz, long displayOnDelayNs) {
    Geometry geometry = spec.geometry();
    this.spec = spec;
    resetValues = spec.resetValues();
    registers = spec.resetValues();
    instruction = new Instruction(spec);
    ram = new Gddram(geometry);
    pointer = new AddressPointer(spec);
    port = new DataPort(spec, bus, ram, pointer);
    scroller = new Scroller(spec, registers, ram, port);
    fader = new Fader(registers);
    engine = new DrawingEngine(geometry, registers, ram, port);
    feed = new ScanFeed(spec, registers, scroller, fader, fixedFoscHz);
    scan = new Scan(geometry, ram.bytes(), feed, displayOnDelayNs);
    owed = new OwedData(Math.max(geometry.pageBytes(), WordFormat.MOST_WORDS * geometry.columns()));
    intake = new DataIntake(port, pointer, scan, watchers, owed, this::dataBesideRam);
    registersLoaded();
  }

  public void advanceTo(long timeNs) {
    intake.advanceTo(timeNs);
  }

  /** Lets time pass, and leaves it owed while that changes nothing that can be seen. */
  public void idle(long timeNs) {
    if (!owed.pass(timeNs)) {
      passTo(timeNs);
    }
  }

  /** For an event on the bus that changes nothing in the chip. Observers hear of all before it. */
  public void passTo(long timeNs) {
    settle();
    scan.endFrames(timeNs);
    owed.nowNs = timeNs;
  }

  /** Stores the bytes that are owed to RAM. Whoever looks at RAM or the pointer calls it first. */
  public void settle() {
    intake.settle();
  }

  /** Takes a word with D/C# low. Where parameters go high, it is always an opcode (reported). */
  public void command(long timeNs, int value) {
    advanceTo(timeNs);
    if (awaitsParameterAsData()) {
      for (ChipObserver observer : watchers.all) {
        observer.commandDropped(instruction, value);
      }
      instruction.clear();
    }
    decode(value);
  }

  /** Takes whole commands, each byte at the level of D/C# that this chip wants for it. */
  public void send(List<Integer> commands) {
    for (int value : commands) {
      advanceTo(nowNs());
      decode(value);
    }
  }

  /** Whether the next data word would be a parameter. */
  public boolean awaitsParameterAsData() {
    return instruction.missing() > 0 && spec.has(Quirk.PARAMETERS_AS_DATA);
  }

  private void dataBesideRam(int word) {
    if (instruction.missing() > 0) {
      decode(word & 0xFF);
      return;
    }
    for (ChipObserver observer : watchers.all) {
      observer.dataDropped(word);
    }
    watchers.count(1);
  }

  private void decode(int value) {
    for (ChipObserver observer : watchers.all) {
      observer.commandByteArrived(value);
    }
    watchers.count(1);
    port.endAccess();
    if (!instruction.accept(value)) {
      for (ChipObserver observer : watchers.all) {
        observer.unknownOpcode(value);
      }
    } else if (instruction.missing() == 0) {
      execute(instruction.command());
    }
  }

  public int status() {
    return spec.statusId() | (registers.isSet(Register.DISPLAY_ON) ? 0 : STATUS_DISPLAY_OFF);
  }

  /** RAM survives a reset (reported). */
  public void reset(long timeNs) {
    advanceTo(timeNs);
    for (ChipObserver observer : watchers.all) {
      observer.resetting();
    }
    scan.stop(owed.nowNs);
    registers.loadAll(resetValues);
    instruction.clear();
    pointer.reset();
    port.restart();
    port.endAccess();
    scroller.reset();
    registersLoaded();
  }

  private void execute(Command command) {
    if (command.lock().barring(registers) != null) {
      for (ChipObserver observer : watchers.all) {
        observer.commandRefused(instruction);
      }
      return;
    }
    instruction.loadInto(registers);
    registersLoaded();
    perform(command.action());
    for (ChipObserver observer : watchers.all) {
      observer.commandExecuted(instruction);
    }
  }

  private void perform(Action action) {
    switch (action) {
      case NONE, SET_UP_SCROLL, START_SCROLL -> {}
      case MOVE_TO_COLUMN_LOW -> moving().moveToColumnLow(registers.get(Register.COLUMN_LOW));
      case MOVE_TO_COLUMN_HIGH -> moving().moveToColumnHigh(registers.get(Register.COLUMN_HIGH));
      case MOVE_TO_COLUMN_START -> moving().moveToColumnStart();
      case MOVE_TO_PAGE -> moving().moveToPage(registers.get(Register.PAGE));
      case MOVE_TO_PAGE_START -> moving().moveToPage(registers.get(Register.PAGE_START));
      case ENTER_READ_MODIFY_WRITE -> pointer.enterReadModifyWrite();
      case EXIT_READ_MODIFY_WRITE -> moving().exitReadModifyWrite(true);
      case RETURN_TO_COLUMN -> moving().exitReadModifyWrite(false);
      case SWITCH_DISPLAY -> switchDisplay();
      case WRITE_RAM, READ_RAM -> openRam(action == Action.WRITE_RAM);
      case RESET_GREY_TABLE -> resetGreyTable();
      case ENABLE_GREY_TABLE -> enableGreyTable();
      case RESTART_FADE -> fader.restart();
      case SET_UP_ROW_SCROLL -> scroller.countRowsAsPages();
      case SET_UP_ONE_STEP_SCROLL -> scroller.stepByOneColumn();
      case STOP_SCROLL -> scroller.stop();
      case SCROLL_CONTENT -> scrollContent();
      case DRAW_LINE -> engine.drawLine();
      case DRAW_RECTANGLE -> engine.drawRectangle();
      case COPY_WINDOW -> engine.copyWindow();
      case DIM_WINDOW -> engine.dimWindow();
      case CLEAR_WINDOW -> engine.clearWindow();
    }
  }

  /** The pointer, about to move, which calls for a new dummy read. */
  private AddressPointer moving() {
    port.restart();
    return pointer;
  }

  private void openRam(boolean writes) {
    if (registers.isSet(Register.INTERNAL_VDD) || !spec.has(Quirk.RAM_NEEDS_REGULATOR)) {
      port.beginAccess(writes);
    }
  }

  private void switchDisplay() {
    if (registers.isSet(Register.DISPLAY_ON)) {
      scan.start(owed.nowNs);
    } else {
      scan.stop(owed.nowNs);
      scroller.makePendingContentStep();
    }
  }

  private void resetGreyTable() {
    registers.load(Register.GREY_TABLE, resetValues);
    registers.load(Register.GREY_WIDTHS, resetValues);
    registersLoaded();
  }

  private void enableGreyTable() {
    for (int level = 0; level < Register.NEXT_GREY_WIDTHS.size(); level++) {
      registers.set(Register.GREY_WIDTHS, level, registers.get(Register.NEXT_GREY_WIDTHS, level));
    }
    registersLoaded();
  }

  private void scrollContent() {
    scroller.requestContentStep();
    if (!scan.running()) {
      scroller.makePendingContentStep();
    }
  }

  private void registersLoaded() {
    if (registers.takeChange(Register.Unit.PORT)) {
      pointer.configure(spec.addressMode(registers), registers);
      port.configure(registers);
    }
    feed.registersLoaded();
  }

  public void watch(ChipObserver observer) {
    settle();
    watchers.add(observer);
    if (observer instanceof WordObserver) {
      hearEachWord();
    }
  }

  /**
   * Starts to record which word wrote each pixel, and to count words from 0, unless that has been
   * started. Somebody must be watching.
   */
  public Origins origins() {
    settle();
    Origins origins = watchers.origins;
    if (origins == null) {
      origins = new Origins(spec.geometry(), registers);
      ram.track(origins);
      watchers.track(origins);
    }
    return origins;
  }

  /** Ends the gathering of data into runs, for good. */
  public void hearEachWord() {
    settle();
    owed.bypass();
  }

  public DataIntake intake() {
    return intake;
  }

  /** The short way in for a host's bytes and pauses. */
  public OwedData owedData() {
    return owed;
  }

  public long nowNs() {
    return owed.nowNs;
  }

  public ChipSpec spec() {
    return spec;
  }

  public Registers registers() {
    return registers;
  }

  public Instruction instruction() {
    return instruction;
  }

  public Gddram ram() {
    settle();
    return ram;
  }

  public AddressPointer pointer() {
    settle();
    return pointer;
  }

  public DataPort port() {
    settle();
    return port;
  }

  public Scroller scroller() {
    return scroller;
  }

  public Fader fader() {
    return fader;
  }

  public DrawingEngine engine() {
    return engine;
  }

  public Scan scan() {
    return scan;
  }

  public Drive drive() {
    return feed.drive();
  }

  public double frameRateHz() {
    return drive().timing().frameRateHz(registers.get(Register.MULTIPLEX) + 1);
  }

  public RowMap rowMap() {
    return feed.rowMap();
  }

  public void persist(State state) {
    settle();
    owed.nowNs = state.of(owed.nowNs);
    registers.persist(state);
    state.fill(ram.bytes());
    instruction.persist(state);
    pointer.persist(state);
    port.persist(state);
    scroller.persist(state);
    fader.persist(state);
    scan.persist(state);
    registersLoaded();
  }
}
