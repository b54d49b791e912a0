package dev.oledemu.diagnosis.mend;

import dev.oledemu.diagnosis.observe.Area;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Sent;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.spec.Action;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Purpose;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Changes to a driver's set-up: other values for registers, missing parameters, and a clear. */
public record SetUpChanges(Controller chip, PanelState panel, TrafficSoFar traffic) {
  /** Where a command that the set-up lacks belongs: before display on, and before any drawing. */
  public long end() {
    long end = traffic.resetWord();
    long switchOn = -1;
    for (Sent sent : traffic.history().between(traffic.resetWord(), traffic.firstDrawWord())) {
      if (sent.sets(Register.DISPLAY_ON)) {
        switchOn = sent.valueOf(Register.DISPLAY_ON) == 1 ? sent.word() : -1;
      }
      end =
          sent.isComplete()
                  && !sent.purpose().isAddressing()
                  && sent.row().action() != Action.WRITE_RAM
              ? sent.endWord()
              : end;
    }
    return switchOn < 0 ? end : switchOn;
  }

  /** Gives these registers their usual values. */
  public List<Change> makeUsual(Register... registers) {
    Map<Register, Integer> values = new EnumMap<>(Register.class);
    Arrays.stream(registers).forEach(each -> values.put(each, panel.usual().get(each)));
    return set(values);
  }

  /** Gives a register of one bit its other value. */
  public List<Change> flip(Register register) {
    return set(register, 1 - panel.registers().get(register));
  }

  public List<Change> set(Register register, int value) {
    return set(Map.of(register, value));
  }

  /** Changes the commands that gave registers their last values, or adds those that are missing. */
  public List<Change> set(Map<Register, Integer> values) {
    List<Change> changes = new ArrayList<>();
    List<Register> missing = new ArrayList<>();
    Registers wanted = panel.registers().copy();
    values.forEach(wanted::set);
    Set<Long> changed = new HashSet<>();
    for (Register register : new TreeSet<>(values.keySet())) {
      if (panel.registers().get(register) == wanted.get(register)) {
        continue;
      }
      List<Sent> setters = traffic.settings().setters(register);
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
    List<Integer> added = panel.spec().encode(wanted, missing);
    if (!added.isEmpty()) {
      changes.add(Changes.insert(end(), added));
    }
    return changes;
  }

  /**
   * A command with the parameters that it most likely has: the usual ones, and a scroll of the
   * whole glass.
   */
  public List<Integer> likelyBytes(Command command) {
    Registers likely = panel.usual().with(Register.SCROLL_PAGE_END, panel.pages() - 1);
    likely.set(Register.SCROLL_COLUMNS, 1);
    likely.set(Register.VCC_SELECT, 0);
    return Text.listOf(command.encode(likely));
  }

  /**
   * The ways in which a command may have lost one parameter, the likeliest first: the usual value
   * at each place; and in a window its other end too, since many are one pixel wide.
   */
  public Set<List<Integer>> withOneMoreParameter(Command command, List<Integer> own) {
    Set<List<Integer>> ways = new LinkedHashSet<>();
    List<Integer> likely = likelyBytes(command);
    // A window that has lost its start is likelier than one that is a column wide at the far edge.
    boolean lostStart = own.size() == 2 && own.get(1).equals(likely.get(likely.size() - 1));
    boolean hasOneEnd = Purpose.of(command) == Purpose.WINDOW && own.size() > 1;
    for (int step = 0; step < own.size(); step++) {
      int position = lostStart ? step + 1 : own.size() - step;
      for (int value :
          hasOneEnd ? List.of(likely.get(position), own.get(1)) : List.of(likely.get(position))) {
        List<Integer> whole = new ArrayList<>(own);
        whole.add(position, value);
        ways.add(whole);
      }
    }
    panel.spec().commands().stream()
        .filter(row -> row.opcode() == command.opcode() && !row.equals(command))
        .forEach(row -> ways.add(likelyBytes(row)));
    return ways;
  }

  /** Gives a command the parameters that it lacks, after the first few of its bytes. */
  public Change complete(Sent sent, int kept) {
    List<Integer> own = sent.bytes().subList(0, kept);
    List<Integer> whole =
        Stream.concat(own.stream(), likelyBytes(sent.row()).stream().skip(kept)).toList();
    return new Change(sent.word(), new Operation.Replace(own, whole));
  }

  /** Clears what the glass shows at the end of the set-up, and puts the addressing back. */
  public Fix clear() {
    long at = end();
    Registers then = panel.spec().resetValues();
    List<Integer> addressing = new ArrayList<>();
    for (Sent sent : traffic.history().between(traffic.resetWord(), at)) {
      sent.loadInto(then);
      addressing.addAll(
          sent.isComplete() && sent.purpose().isAddressing() ? sent.bytes() : List.of());
    }
    Area area =
        traffic.settings().scrolled()
            ? Area.at(0, 0, panel.geometry().columns(), panel.geometry().pages())
            : panel.area();
    List<Change> changes = new ArrayList<>();
    List<Integer> restored =
        panel.spec().has(Register.COLUMN_START)
            ? clearWindow(changes, at, area, then)
            : clearPages(changes, at, area);
    restored.addAll(addressing);
    changes.add(Changes.insert(at, restored));
    return new Fix(
        "", "That clears RAM before " + panel.command(Register.DISPLAY_ON, 1) + ".", changes);
  }

  /** Adds the changes, and returns the commands that put the window and the mode back. */
  private List<Integer> clearWindow(List<Change> changes, long at, Area area, Registers then) {
    Registers clearing = area.asWindowIn(then);
    List<Register> used = new ArrayList<>(List.of(Register.COLUMN_START, Register.PAGE_START));
    AddressMode mode = panel.spec().addressMode(then);
    if (mode == AddressMode.PAGE || mode == AddressMode.SEG_PAGE) {
      clearing.load(Register.ADDRESS_MODE, panel.usual());
      used.add(0, Register.ADDRESS_MODE);
    }
    changes.add(Changes.insert(at, panel.spec().encode(clearing, used)));
    changes.add(Changes.insert(at, panel.spec().encodeWriteRam()));
    changes.add(Changes.blanks(at, (long) area.cells() * chip.port().format().words()));
    return panel.spec().encode(then, used);
  }

  /** Adds the changes, and returns the commands that put the pointer back. */
  private List<Integer> clearPages(List<Change> changes, long at, Area area) {
    for (int page = area.top(); page <= area.bottom(); page++) {
      changes.add(Changes.insert(at, panel.spec().encodeCursor(area.left(), page)));
      changes.add(Changes.blanks(at, area.width()));
    }
    return panel.spec().encodeCursor(0, 0);
  }
}
