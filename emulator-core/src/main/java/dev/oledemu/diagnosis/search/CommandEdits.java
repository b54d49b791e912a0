package dev.oledemu.diagnosis.search;

import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.diagnosis.mend.Changes;
import dev.oledemu.diagnosis.observe.Area;
import dev.oledemu.diagnosis.observe.CommandHistory;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Sent;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.model.Change;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Edits that take out, change or put in a command byte near the words that are wrong. */
final class CommandEdits {
  // Each edit costs a replay, so these bound how many there are. A stray command is this long at
  // most.
  private static final int MOST_STRAY = 3;

  // Commands are left out in so many runs at each end of the traffic, of so many bytes.
  private static final int OUTER_RUNS = 10;
  private static final int LONGEST_RUN = 64;

  /** Addressing is also added before this many of the last updates. */
  private static final int LAST_UPDATES = 3;

  // A window's edge is tried at each line of a thin patch of wrong pixels, and at so many edges of
  // others.
  private static final int THIN_PATCH = 4;
  private static final int MOST_EDGES = 8;

  private final Blame blame;
  private final CommandHistory history;
  private final PanelState panel;

  CommandEdits(Blame blame) {
    this.blame = blame;
    history = blame.history;
    panel = blame.outcome.checks().panel();
  }

  /** Leaves out a command or a few bytes, there or in the set-up or the last updates. */
  Stream<List<Change>> omissions() {
    Set<Sent> commands = new LinkedHashSet<>(blame.commands());
    history.outerCommands(0, OUTER_RUNS, LONGEST_RUN).forEach(commands::addAll);
    List<Change> changes = new ArrayList<>();
    commands.forEach(sent -> changes.add(sent.replacedBy(List.of())));
    for (int count = 1; count <= MOST_STRAY; count++) {
      for (Sent sent : commands) {
        for (long word = sent.word(); word < sent.endWord(); word++) {
          List<Integer> bytes = history.bytes(word, count);
          if (bytes.size() == count) {
            changes.add(Changes.remove(word, bytes));
          }
        }
      }
    }
    return changes.stream().map(List::of);
  }

  /** A page, a column or a window that was left out before the data, aimed at the wrong pixels. */
  Stream<List<Change>> addedAddressing() {
    List<List<Integer>> commands = new ArrayList<>();
    for (Register register : List.of(Register.PAGE, Register.COLUMN_LOW, Register.COLUMN_HIGH)) {
      for (int value = 0; value <= panel.spec().highest(register); value++) {
        commands.add(panel.spec().encode(register, value));
      }
    }
    Area glass = panel.area();
    commands.addAll(
        windows(
            Register.COLUMN_START,
            Register.COLUMN_END,
            blame.columns,
            glass.left(),
            glass.right()));
    commands.addAll(
        windows(Register.PAGE_START, Register.PAGE_END, blame.pages, glass.top(), glass.bottom()));
    commands.add(panel.windowBytes(glass));
    commands.removeIf(List::isEmpty);
    Stream<Long> last = history.outerRuns(0, 0, LAST_UPDATES).stream().map(Span::end);
    return Stream.concat(blame.suspectedWords(), last)
        .map(word -> history.beforeWriteRam(history.previousCommandWord(word) + 1))
        .distinct()
        .flatMap(start -> commands.stream().map(bytes -> List.of(Changes.insert(start, bytes))));
  }

  /** Every other value of each field. */
  Stream<List<Change>> changedValues() {
    Stream<Sent> setUp =
        Stream.of(Register.ADDRESS_MODE, Register.COLUMN_START, Register.PAGE_START)
            .flatMap(
                register -> blame.outcome.checks().traffic().settings().setter(register).stream());
    return Stream.concat(blame.commands().stream(), setUp)
        .filter(Sent::isComplete)
        .flatMap(sent -> otherValues(sent).stream())
        .map(List::of);
  }

  /** The windows whose edges are those of the glass, or of a patch of wrong pixels. */
  private List<List<Integer>> windows(
      Register start, Register end, Set<Integer> wrong, int first, int last) {
    NavigableSet<Integer> edges = new TreeSet<>(List.of(first, last));
    IntPredicate isInside = each -> wrong.contains(each - 1) && wrong.contains(each + 1);
    wrong.stream()
        .filter(each -> wrong.size() <= THIN_PATCH || !isInside.test(each))
        .limit(MOST_EDGES)
        .forEach(edges::add);
    List<List<Integer>> windows = new ArrayList<>();
    for (int from : edges) {
      for (int to : edges.tailSet(from)) {
        windows.add(
            panel.spec().encode(panel.registers().with(start, from).with(end, to), List.of(start)));
      }
    }
    return windows;
  }

  private static List<Change> otherValues(Sent sent) {
    List<Change> changes = new ArrayList<>();
    for (int position = 0; position < sent.bytes().size(); position++) {
      Command command = sent.row();
      int fixed = position == 0 ? command.opcode() : command.parameters().get(position - 1).ones();
      for (int value = 0; value < 256; value++) {
        List<Integer> bytes = new ArrayList<>(sent.bytes());
        if ((value & ~command.fieldBits(position)) == fixed
            && bytes.set(position, value) != value) {
          changes.add(sent.replacedBy(bytes));
        }
      }
    }
    return changes;
  }
}
