package dev.oledemu.diagnosis.rules.command;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.intent.Purpose;
import dev.oledemu.diagnosis.intent.Reading;
import dev.oledemu.diagnosis.intent.Sent;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads some commands again with one byte more or less, and tells how much less odd they are. */
final class Rereading {
  private static final int LONGEST_RUN = 96;

  /** Bytes that are odder than this are no commands with one slip among them. */
  private static final int MOST_ODDITY = 8 * Reading.WRONG;

  /**
   * One other reading.
   *
   * @param sent the command that it blames
   * @param change what it does to the traffic
   * @param gain the oddity that goes
   * @param reorders whether the parameter was there, but came after the next command
   * @param freesSetUp whether it brings a command of the set-up to light that is otherwise missing
   */
  record Mend(Sent sent, Change change, int gain, boolean reorders, boolean freesSetUp) {}

  private final Bench bench;
  private final List<Sent> commands;
  private final List<Integer> bytes;
  private final int oddity;

  /** The commands must follow each other with no data among them. */
  Rereading(Bench bench, List<Sent> commands) {
    this.bench = bench;
    this.bytes = bytesOf(commands);
    this.oddity = bench.reading.oddity(bytes);
    this.commands = oddity > MOST_ODDITY ? List.of() : commands;
  }

  static List<Integer> bytesOf(List<Sent> commands) {
    return commands.stream().flatMap(sent -> sent.bytes().stream()).toList();
  }

  /** The set-up, and the commands around the last few updates. */
  static List<List<Sent>> outerCommands(Bench bench) {
    return bench.history.outerRuns(bench.resetWord(), 10, 10).stream()
        .map(
            run ->
                bench.history.between(
                    run.firstWord(), run.firstWord() + Math.min(run.length(), LONGEST_RUN)))
        .toList();
  }

  /** The readings that are no odder than the bytes as they are, the best first. */
  List<Mend> withParameterAdded() {
    List<Mend> mends = new ArrayList<>();
    int start = 0;
    for (Sent sent : commands) {
      Command command = sent.command();
      int end = start + sent.bytes().size();
      if (command != null
          && command.length() > 1
          && (!sent.isComplete() || bench.chip.spec().command(bytes.get(end - 1)) != null)) {
        addInsertions(mends, sent, command, start);
        addReordering(mends, sent, end);
      }
      start = end;
    }
    return best(mends);
  }

  /** The readings without one byte that are less odd, the best first. */
  List<Mend> withByteLeftOut() {
    List<Mend> mends = new ArrayList<>();
    int index = 0;
    for (Sent sent : commands) {
      for (int position = 0; position < sent.bytes().size(); position++) {
        List<Integer> other = new ArrayList<>(bytes);
        Change change =
            new Change(
                sent.word() + position,
                new Operation.Replace(List.of(other.remove(index++)), List.of()));
        mends.add(new Mend(sent, change, oddity - bench.reading.oddity(other), false, false));
      }
    }
    return best(mends).stream().filter(mend -> mend.gain() > 0).toList();
  }

  private void addInsertions(List<Mend> mends, Sent sent, Command command, int start) {
    List<Integer> own =
        sent.isComplete() ? sent.bytes().subList(0, command.length() - 1) : sent.bytes();
    Command freed =
        sent.isComplete() ? bench.chip.spec().command(sent.bytes().get(own.size())) : null;
    boolean freesSetUp =
        freed != null
            && Purpose.of(freed) == Purpose.SET_UP
            && bench
                .setter(firstRegister(freed))
                .filter(setter -> setter.bytes().get(0).equals(sent.bytes().get(own.size())))
                .isEmpty();
    Set<List<Integer>> tried = new HashSet<>();
    // A window that has lost its start is likelier than one that is a column wide at the far edge.
    boolean lostStart =
        own.size() == 2
            && own.get(1)
                == command.encode(bench.remedies.likelyParameters())[command.length() - 1];
    for (int step = 0; step < own.size(); step++) {
      int position = lostStart ? step + 1 : own.size() - step;
      for (int value : likelyValues(command, own, position)) {
        List<Integer> whole = new ArrayList<>(own);
        whole.add(position, value);
        if (tried.add(whole)) {
          List<Integer> other = new ArrayList<>(bytes);
          other.add(start + position, value);
          Change change = new Change(sent.word(), new Operation.Replace(own, whole));
          mends.add(
              new Mend(sent, change, oddity - bench.reading.oddity(other), false, freesSetUp));
        }
      }
    }
  }

  /** The usual value; and for a window, the same again, since many are one pixel wide. */
  private List<Integer> likelyValues(Command command, List<Integer> own, int position) {
    int usual = command.encode(bench.remedies.likelyParameters())[position];
    return Purpose.of(command) == Purpose.WINDOW && own.size() > 1
        ? List.of(usual, own.get(1))
        : List.of(usual);
  }

  private void addReordering(List<Mend> mends, Sent sent, int end) {
    Command swallowed = sent.isComplete() ? bench.chip.spec().command(bytes.get(end - 1)) : null;
    if (swallowed != null && swallowed.length() == 1 && end < bytes.size()) {
      List<Integer> other = new ArrayList<>(bytes);
      Collections.swap(other, end - 1, end);
      int start = end - sent.bytes().size();
      Change change =
          new Change(
              sent.word(),
              new Operation.Replace(bytes.subList(start, end + 1), other.subList(start, end + 1)));
      int gain = oddity - bench.reading.oddity(other);
      if (gain >= Reading.WRONG && Purpose.of(swallowed) != Purpose.CURSOR) {
        mends.add(new Mend(sent, change, gain, true, false));
      }
    }
  }

  private static Register firstRegister(Command command) {
    return command.fields().isEmpty()
        ? command.constants().get(0).register()
        : command.fields().get(0).register();
  }

  private static List<Mend> best(List<Mend> mends) {
    return mends.stream()
        .filter(mend -> mend.gain() >= 0)
        .sorted(Comparator.comparingInt(mend -> -mend.gain()))
        .toList();
  }
}
