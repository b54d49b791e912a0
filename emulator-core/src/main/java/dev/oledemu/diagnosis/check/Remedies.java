package dev.oledemu.diagnosis.check;

import static dev.oledemu.hardware.spec.Register.ADDRESS_MODE;
import static dev.oledemu.hardware.spec.Register.COLUMN_END;
import static dev.oledemu.hardware.spec.Register.COLUMN_HIGH;
import static dev.oledemu.hardware.spec.Register.COLUMN_LOW;
import static dev.oledemu.hardware.spec.Register.COLUMN_START;
import static dev.oledemu.hardware.spec.Register.DISPLAY_OFFSET;
import static dev.oledemu.hardware.spec.Register.DISPLAY_ON;
import static dev.oledemu.hardware.spec.Register.PAGE;
import static dev.oledemu.hardware.spec.Register.PAGE_END;
import static dev.oledemu.hardware.spec.Register.PAGE_START;
import static dev.oledemu.hardware.spec.Register.SCROLL_COLUMNS;
import static dev.oledemu.hardware.spec.Register.SCROLL_PAGE_END;
import static dev.oledemu.hardware.spec.Register.VCC_SELECT;

import dev.oledemu.diagnosis.intent.Area;
import dev.oledemu.diagnosis.intent.Sent;
import dev.oledemu.diagnosis.intent.Site;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.spec.Action;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** The changes that several rules propose, made in the way that the driver does things. */
public final class Remedies {
  private final Bench bench;

  Remedies(Bench bench) {
    this.bench = bench;
  }

  public static Change insert(long word, List<Integer> bytes) {
    return new Change(word, new Operation.Replace(List.of(), bytes));
  }

  /** Where a command that the set-up lacks belongs: before display on, and before any drawing. */
  public long setUpEnd() {
    long end = bench.resetWord();
    long switchOn = -1;
    for (Sent sent : bench.history.between(bench.resetWord(), bench.firstDrawWord())) {
      if (sent.sets(DISPLAY_ON)) {
        switchOn = sent.valueOf(DISPLAY_ON) == 1 ? sent.word() : -1;
      }
      end = sent.isComplete() && !sent.purpose().isAddressing() ? sent.endWord() : end;
    }
    return switchOn < 0 ? end : switchOn;
  }

  /** Gives these registers their usual values. */
  public List<Change> makeUsual(Register... registers) {
    Map<Register, Integer> values = new EnumMap<>(Register.class);
    Arrays.stream(registers).forEach(each -> values.put(each, bench.usual.registers().get(each)));
    return set(values);
  }

  public List<Change> set(Register register, int value) {
    return set(Map.of(register, value));
  }

  /** Changes the commands that gave registers their last values, or adds those that are missing. */
  public List<Change> set(Map<Register, Integer> values) {
    List<Change> changes = new ArrayList<>();
    List<Register> missing = new ArrayList<>();
    Registers wanted = bench.registers().copy();
    Set<Long> changed = new HashSet<>();
    for (Register register : new TreeSet<>(values.keySet())) {
      int value = Objects.requireNonNull(values.get(register));
      wanted.set(register, value);
      List<Sent> setters = bench.history.setting(register, bench.resetWord());
      if (bench.registers().get(register) == value) {
        continue;
      }
      if (setters.isEmpty()) {
        missing.add(register);
      }
      for (Sent sent : setters) {
        if (sent.bytes().equals(setters.get(setters.size() - 1).bytes())
            && changed.add(sent.word())) {
          changes.add(sent.replacedBy(sent.bytesWith(values)));
        }
      }
    }
    List<Integer> added = bench.usual.encode(wanted, missing);
    if (!added.isEmpty()) {
      changes.add(insert(setUpEnd(), added));
    }
    return changes;
  }

  /** The values that a parameter which was left out most likely had. */
  public Registers likelyParameters() {
    Registers likely = bench.usual.registers().with(SCROLL_PAGE_END, bench.glassPages() - 1);
    likely.set(SCROLL_COLUMNS, 1);
    likely.set(VCC_SELECT, 0);
    return likely;
  }

  /** Gives a command the parameters that it lacks, after the first few of its bytes. */
  public Change complete(Sent sent, int kept) {
    List<Integer> own = sent.bytes().subList(0, kept);
    List<Integer> likely =
        Text.listOf(Objects.requireNonNull(sent.command()).encode(likelyParameters()));
    List<Integer> whole = Stream.concat(own.stream(), likely.stream().skip(kept)).toList();
    return new Change(sent.word(), new Operation.Replace(own, whole));
  }

  /** The commands between an update and the data before it. */
  public List<Sent> commandsBefore(Update update) {
    return bench.history.between(
        Math.max(update.addressedFrom(), bench.resetWord()), update.firstWord());
  }

  /** An update's own addressing, or its data if it has none. */
  public Site addressingSite(Update update) {
    long from = bench.history.startOfAddressing(update.firstWord());
    return from == update.firstWord()
        ? update.site()
        : bench.history.siteOf(from, update.firstWord() - from);
  }

  /** The bytes of the chip's command that has no parameter and does this. */
  public List<Integer> commandTo(Action action) {
    return bench.chip.spec().commands().stream()
        .filter(command -> command.action() == action)
        .map(Command::opcode)
        .limit(1)
        .toList();
  }

  /** Ways to bring the last picture onto the glass that keep the driver's multiplex ratio. */
  public List<List<Change>> alignRows() {
    int error =
        new ShownRows(bench).top()
            - Math.max(0, bench.habits().frameTop()) * bench.geometry().rowsPerPage();
    int offset = bench.registers().get(DISPLAY_OFFSET);
    return Stream.of(offset - error, offset + error)
        .map(value -> set(DISPLAY_OFFSET, value & (Geometry.ROWS - 1)))
        .toList();
  }

  /** Sets the window of an update, by changing its own window commands where it has them. */
  public List<Change> window(Update update, Area area) {
    Area now = update.window();
    List<Change> changes = new ArrayList<>();
    if (area.fits(bench.geometry())) {
      if (area.left() != now.left()
          || area.right() != now.right()
          || update.column() != area.left()) {
        changes.add(axis(update, COLUMN_START, area.left(), COLUMN_END, area.right()));
      }
      if (area.top() != now.top() || area.bottom() != now.bottom() || update.page() != area.top()) {
        changes.add(axis(update, PAGE_START, area.top(), PAGE_END, area.bottom()));
      }
    }
    return changes;
  }

  private Change axis(Update update, Register start, int first, Register end, int last) {
    Optional<Sent> own =
        update.addressing().byWindow() ? lastOf(commandsBefore(update), start) : Optional.empty();
    return own.map(sent -> sent.replacedBy(sent.bytesWith(Map.of(start, first, end, last))))
        .orElseGet(
            () ->
                insert(
                    update.firstWord(),
                    bench.usual.encode(
                        bench.registers().with(start, first).with(end, last), List.of(start))));
  }

  /** Starts an update somewhere else, with page and column commands if the driver uses those. */
  public List<Change> aim(Update update, int column, int page) {
    if (!update.addressing().byCursor() && update.mode() != AddressMode.PAGE) {
      Area now = update.window();
      return window(
          update,
          new Area(column, Math.max(column, now.right()), page, Math.max(page, now.bottom())));
    }
    List<Sent> own = commandsBefore(update);
    List<Change> changes = new ArrayList<>();
    List<Integer> added = new ArrayList<>();
    Optional<Sent> pageCommand = lastOf(own, PAGE);
    Optional<Sent> low = lastOf(own, COLUMN_LOW);
    Optional<Sent> high = lastOf(own, COLUMN_HIGH);
    if (page != update.page() && pageCommand.isPresent()) {
      changes.add(pageCommand.get().with(PAGE, page));
    } else if (page != update.page()) {
      added.addAll(bench.usual.encode(bench.registers().with(PAGE, page), List.of(PAGE)));
    }
    if (column != update.column() && low.isPresent() && high.isPresent()) {
      changes.addAll(toColumn(low.get(), high.get(), column));
    } else if (column != update.column()) {
      added.addAll(
          bench.usual.encode(
              bench.registers().with(COLUMN_LOW, column & 0x0F).with(COLUMN_HIGH, column >> 4),
              List.of(COLUMN_LOW, COLUMN_HIGH)));
    }
    if (!added.isEmpty()) {
      changes.add(insert(update.firstWord(), added));
    }
    return changes;
  }

  /** Gives the two halves of a column another value, in one change if they stand together. */
  static List<Change> toColumn(Sent low, Sent high, int column) {
    List<Integer> newLow = low.bytesWith(Map.of(COLUMN_LOW, column & 0x0F));
    List<Integer> newHigh = high.bytesWith(Map.of(COLUMN_HIGH, column >> 4));
    if (Math.abs(low.word() - high.word()) != 1) {
      return List.of(low.replacedBy(newLow), high.replacedBy(newHigh));
    }
    BinaryOperator<List<Integer>> inOrder =
        (ofLow, ofHigh) ->
            low.word() < high.word()
                ? List.of(ofLow.get(0), ofHigh.get(0))
                : List.of(ofHigh.get(0), ofLow.get(0));
    return List.of(
        new Change(
            Math.min(low.word(), high.word()),
            new Operation.Replace(
                inOrder.apply(low.bytes(), high.bytes()), inOrder.apply(newLow, newHigh))));
  }

  /** Moves all the addressing since the reset, apart from that for more than the glass holds. */
  public List<Change> shift(int columns, int pages) {
    return new Shift(bench, columns, pages).changes();
  }

  /** Clears what the glass shows at the end of the set-up, and puts the addressing back. */
  public List<Change> clear() {
    long at = setUpEnd();
    Registers then = bench.chip.spec().resetValues();
    List<Integer> addressing = new ArrayList<>();
    for (Sent sent : bench.history.between(bench.resetWord(), at)) {
      if (sent.isComplete()) {
        Objects.requireNonNull(sent.command())
            .load(sent.bytes().stream().mapToInt(Integer::intValue).toArray(), then);
        addressing.addAll(sent.purpose().isAddressing() ? sent.bytes() : List.of());
      }
    }
    Area glass =
        bench.settings.scrolled()
            ? Area.at(0, 0, bench.geometry().columns(), bench.geometry().pages())
            : bench.glass();
    if (!bench.chip.spec().has(COLUMN_START)) {
      return clearPages(at, glass, addressing);
    }
    Registers clearing = glass.asWindowIn(then);
    List<Register> used = new ArrayList<>(List.of(COLUMN_START, PAGE_START));
    AddressMode mode = bench.chip.spec().addressMode(then);
    if (mode == AddressMode.PAGE || mode == AddressMode.SEG_PAGE) {
      clearing.load(ADDRESS_MODE, bench.usual.registers());
      used.add(0, ADDRESS_MODE);
    }
    List<Integer> restored = bench.usual.encode(then, used);
    restored.addAll(addressing);
    return List.of(
        insert(at, bench.usual.encode(clearing, used)),
        new Change(
            at, new Operation.Blanks((long) glass.cells() * bench.chip.port().format().words())),
        insert(at, restored));
  }

  private List<Change> clearPages(long at, Area area, List<Integer> addressing) {
    List<Change> changes = new ArrayList<>();
    for (int page = area.top(); page <= area.bottom(); page++) {
      changes.add(insert(at, cursorAt(area.left(), page)));
      changes.add(new Change(at, new Operation.Blanks(area.right() - area.left() + 1L)));
    }
    changes.add(insert(at, Stream.concat(cursorAt(0, 0).stream(), addressing.stream()).toList()));
    return changes;
  }

  private List<Integer> cursorAt(int column, int page) {
    Registers cursor =
        bench
            .registers()
            .with(PAGE, page)
            .with(COLUMN_LOW, column & 0xF)
            .with(COLUMN_HIGH, column >> 4);
    return bench.usual.encode(cursor, List.of(PAGE, COLUMN_LOW, COLUMN_HIGH));
  }

  private static Optional<Sent> lastOf(List<Sent> commands, Register register) {
    return commands.stream().filter(sent -> sent.sets(register)).reduce((earlier, later) -> later);
  }
}
