package dev.oledemu.diagnosis.check;

import static dev.oledemu.hardware.spec.Register.COLUMN_END;
import static dev.oledemu.hardware.spec.Register.COLUMN_START;
import static dev.oledemu.hardware.spec.Register.DISPLAY_ON;
import static dev.oledemu.hardware.spec.Register.SEGMENT_REMAP;

import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.diagnosis.intent.Area;
import dev.oledemu.diagnosis.intent.FirstBytes;
import dev.oledemu.diagnosis.intent.Habits;
import dev.oledemu.diagnosis.intent.History;
import dev.oledemu.diagnosis.intent.Reading;
import dev.oledemu.diagnosis.intent.Segmenter;
import dev.oledemu.diagnosis.intent.Sent;
import dev.oledemu.diagnosis.intent.Site;
import dev.oledemu.diagnosis.intent.Transfer;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.diagnosis.intent.Updates;
import dev.oledemu.hardware.bus.BusInterface;
import dev.oledemu.hardware.catalog.PanelSpec;
import dev.oledemu.hardware.catalog.UsualSetup;
import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.chip.Origins;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.RowTiming;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The display under test, and what all the rules want to know about its past. */
public final class Bench {
  public final Controller chip;
  public final BusInterface bus;
  public final PanelSpec panel;
  public final UsualSetup usual;
  public final Origins origins;
  public final History history;
  public final Updates updates;
  public final Settings settings;
  public final Reading reading;
  public final Remedies remedies = new Remedies(this);
  public final Transfer transfer = new Transfer();

  /** What has been found along the way, as opposed to the verdict at the end. */
  public final FirstBytes firstCommands = new FirstBytes();

  public final FirstBytes firstData = new FirstBytes();
  public final Findings findings = new Findings();

  /** Whether it was set up and on before watching began. */
  public final boolean startedRunning;

  Habits habits;
  Ending ending = Ending.SO_FAR;
  long words;
  long lastWordNs;
  Site firstWord = new Site(0, 0, Span.words(0, 0));
  private int periodFoscHz;
  private int periodCycles;
  private long periodNs;
  long lastWordPlace;
  long resetWord;
  long firstDrawWord = -1;
  long litUntilWord = -1;

  Bench(
      Controller chip,
      BusInterface bus,
      PanelSpec panel,
      UsualSetup usual,
      Consumer<Update> listener) {
    this.chip = chip;
    this.bus = bus;
    this.panel = panel;
    this.usual = usual;
    origins = chip.origins();
    history = new History(chip.spec());
    settings = new Settings(chip.registers());
    reading = new Reading(chip.spec(), usual.registers());
    updates = new Updates(chip, glassWidth(), glassPages(), listener);
    habits = new Habits(glassWidth(), glassPages());
    startedRunning = isOn();
  }

  public Registers registers() {
    return chip.registers();
  }

  public Geometry geometry() {
    return chip.spec().geometry();
  }

  public Habits habits() {
    return habits;
  }

  public Ending ending() {
    return ending;
  }

  /** How many words have reached the chip, which is also the number of the next. */
  public long words() {
    return words;
  }

  /** The number of the first word since the last reset. */
  public long resetWord() {
    return resetWord;
  }

  /** That of the first data or drawing command since, or else of the next word. */
  public long firstDrawWord() {
    return firstDrawWord < 0 ? words : firstDrawWord;
  }

  /** How many words had come when the glass was last seen to give light, or -1. */
  public long litUntilWord() {
    return isShowing() ? words : litUntilWord;
  }

  public long lastWordNs() {
    return lastWordNs;
  }

  /** This moment, with no words to point at. */
  public Site now() {
    return new Site(chip.nowNs(), bus.currentPlace(), Span.words(words, 0));
  }

  /** The end of the traffic. */
  public Site lastWord() {
    return new Site(lastWordNs, lastWordPlace, Span.words(words, 0));
  }

  public Site firstWord() {
    return firstWord;
  }

  /** The last command since the reset that sets a register. */
  public Optional<Sent> setter(Register register) {
    return history.setting(register, resetWord).stream().reduce((earlier, later) -> later);
  }

  /** The last command for the first of these registers that has one; or else display on or off. */
  public Site whereSet(Register... registers) {
    return Stream.concat(Arrays.stream(registers), Stream.of(DISPLAY_ON))
        .flatMap(register -> setter(register).stream())
        .map(Sent::site)
        .findFirst()
        .orElseGet(this::lastWord);
  }

  public boolean isUsual(Register... wanted) {
    return Arrays.stream(wanted)
        .allMatch(each -> registers().get(each) == usual.registers().get(each));
  }

  /** The commands that give these registers their usual values. */
  public List<Integer> usualBytes(Register... wanted) {
    return usual.commandsFor(registers(), wanted);
  }

  public boolean isOn() {
    return chip.scan().running();
  }

  /** Whether the glass is giving light at this moment. */
  public boolean isShowing() {
    return isOn()
        && chip.nowNs() >= chip.scan().darkUntilNs()
        && panel.wiring().isPoweredBy(chip.drive());
  }

  public long framePeriodNs() {
    // It is asked for with every run of data, and takes two divisions.
    RowTiming timing = chip.drive().timing();
    int cycles = timing.rowCycles() * (registers().get(Register.MULTIPLEX) + 1);
    if (cycles != periodCycles || timing.foscHz() != periodFoscHz) {
      periodCycles = cycles;
      periodFoscHz = timing.foscHz();
      periodNs = Math.round(1e9 / chip.frameRateHz());
    }
    return periodNs;
  }

  public int glassWidth() {
    return panel.wiring().width();
  }

  public int glassPages() {
    return geometry().pageOf(panel.wiring().height() - 1) + 1;
  }

  public int glassCells() {
    return glassWidth() * glassPages();
  }

  /** The addresses that the glass shows, with the remap and the scan as the driver has them. */
  public Area glass() {
    Registers values = usual.registers();
    int left =
        isUsual(SEGMENT_REMAP)
            ? values.get(COLUMN_START)
            : geometry().columns() - 1 - values.get(COLUMN_END);
    int top = geometry().pageOf(new ShownRows(this).first());
    Area area = Area.at(left, top, glassWidth(), glassPages());
    return area.fits(geometry())
        ? area
        : Area.at(
            Math.max(0, Math.min(left, geometry().columns() - glassWidth())),
            0,
            glassWidth(),
            glassPages());
  }

  /** For bytes of which each cell takes this many. */
  public Segmenter segmenter(int cellWords) {
    return new Segmenter(chip.spec(), glassWidth(), glassCells(), cellWords);
  }

  /** Such as "column 20 of page 3". */
  public String position(int column, int page) {
    return "column " + column + " of " + geometry().pageNoun() + " " + page;
  }
}
