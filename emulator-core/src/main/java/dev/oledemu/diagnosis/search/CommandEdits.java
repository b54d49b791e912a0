package dev.oledemu.diagnosis.search;

import static dev.oledemu.hardware.spec.Register.ADDRESS_MODE;
import static dev.oledemu.hardware.spec.Register.COLUMN_END;
import static dev.oledemu.hardware.spec.Register.COLUMN_HIGH;
import static dev.oledemu.hardware.spec.Register.COLUMN_LOW;
import static dev.oledemu.hardware.spec.Register.COLUMN_START;
import static dev.oledemu.hardware.spec.Register.PAGE;
import static dev.oledemu.hardware.spec.Register.PAGE_END;
import static dev.oledemu.hardware.spec.Register.PAGE_START;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Remedies;
import dev.oledemu.diagnosis.check.Suspect;
import dev.oledemu.diagnosis.intent.Area;
import dev.oledemu.diagnosis.intent.CommandRun;
import dev.oledemu.diagnosis.intent.Sent;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Edits that take out, change or put in a command byte near the words that are wrong. */
final class CommandEdits {
  private static final int MOST_STRAY = 3;
  private static final int LONGEST_RUN = 64;
  private static final int OUTER_RUNS = 10;

  private final Blame blame;
  private final Bench bench;

  CommandEdits(Blame blame) {
    this.blame = blame;
    this.bench = blame.bench;
  }

  /** Leaves out a command or a few bytes, there or in the set-up or the last updates. */
  Stream<Candidate> omissions() {
    Set<Sent> commands = new LinkedHashSet<>(blame.commands());
    for (CommandRun run : bench.history.outerRuns(0, OUTER_RUNS, OUTER_RUNS)) {
      commands.addAll(
          bench.history.between(
              run.firstWord(), run.firstWord() + Math.min(run.length(), LONGEST_RUN)));
    }
    List<Change> changes = new ArrayList<>();
    commands.forEach(sent -> changes.add(sent.replacedBy(List.of())));
    for (int count = 1; count <= MOST_STRAY; count++) {
      for (Sent sent : commands) {
        for (long word = sent.word(); word < sent.endWord(); word++) {
          List<Integer> bytes = bench.history.bytes(word, count);
          changes.addAll(
              bytes.size() == count
                  ? List.of(new Change(word, new Operation.Replace(bytes, List.of())))
                  : List.of());
        }
      }
    }
    return changes.stream().map(Candidate::of);
  }

  /** A page, a column or a window that was left out before the data, aimed at the wrong pixels. */
  Stream<Candidate> addedAddressing() {
    List<List<Integer>> commands = new ArrayList<>();
    for (Register register : List.of(PAGE, COLUMN_LOW, COLUMN_HIGH)) {
      IntStream.range(0, register == COLUMN_LOW ? 16 : 8)
          .forEach(
              value ->
                  commands.add(
                      bench.usual.encode(
                          bench.registers().with(register, value), List.of(register))));
    }
    Area glass = bench.glass();
    commands.addAll(windows(COLUMN_START, COLUMN_END, blame.columns, glass.left(), glass.right()));
    commands.addAll(windows(PAGE_START, PAGE_END, blame.pages, glass.top(), glass.bottom()));
    commands.add(
        bench.usual.encode(glass.asWindowIn(bench.registers()), List.of(COLUMN_START, PAGE_START)));
    commands.removeIf(List::isEmpty);
    Stream<Long> last =
        bench.history.outerRuns(0, 0, 3).stream().map(run -> run.firstWord() + run.length());
    return Stream.concat(blame.suspectedWords(), last)
        .map(word -> bench.history.previousCommandWord(word) + 1)
        .distinct()
        .flatMap(
            start -> commands.stream().map(bytes -> Candidate.of(Remedies.insert(start, bytes))));
  }

  /** Every other value of each field. */
  Stream<Candidate> changedValues() {
    Stream<Sent> setUp =
        Stream.of(ADDRESS_MODE, COLUMN_START, PAGE_START)
            .flatMap(register -> bench.setter(register).stream());
    return Stream.concat(blame.commands().stream(), setUp)
        .filter(Sent::isComplete)
        .flatMap(
            sent ->
                IntStream.range(0, sent.bytes().size())
                    .boxed()
                    .flatMap(position -> otherValues(sent, position)))
        .map(Candidate::of);
  }

  /** A parameter that was left out, with any value. */
  Stream<Candidate> addedParameters(List<Suspect> hunches) {
    Stream<Sent> suspected =
        Stream.concat(blame.outcome.suspects().stream(), hunches.stream())
            .filter(suspect -> suspect.key().rule() == Rule.MISSING_PARAMETER)
            .flatMap(suspect -> bench.history.containing(suspect.span().first()).stream());
    return Stream.concat(suspected, blame.commands().stream())
        .distinct()
        .filter(sent -> sent.command() != null)
        .flatMap(
            sent ->
                IntStream.range(
                        1,
                        Math.min(
                            Objects.requireNonNull(sent.command()).length(),
                            sent.bytes().size() + 1))
                    .boxed()
                    .flatMap(
                        position ->
                            values(sent, position)
                                .mapToObj(
                                    value ->
                                        Remedies.insert(sent.word() + position, List.of(value)))))
        .map(Candidate::of);
  }

  /** The windows whose edges are those of the glass, or of a patch of wrong pixels. */
  private List<List<Integer>> windows(
      Register start, Register end, Set<Integer> wrong, int first, int last) {
    Set<Integer> edges = new TreeSet<>(List.of(first, last));
    wrong.stream()
        .filter(each -> !wrong.contains(each - 1) || !wrong.contains(each + 1) || wrong.size() <= 4)
        .limit(8)
        .forEach(edges::add);
    return edges.stream()
        .flatMap(
            from ->
                edges.stream()
                    .filter(to -> to >= from)
                    .map(
                        to ->
                            bench.usual.encode(
                                bench.registers().with(start, from).with(end, to), List.of(start))))
        .toList();
  }

  private static Stream<Change> otherValues(Sent sent, int position) {
    return values(sent, position)
        .filter(value -> value != sent.bytes().get(position))
        .mapToObj(
            value -> {
              List<Integer> bytes = new ArrayList<>(sent.bytes());
              bytes.set(position, value);
              return sent.replacedBy(bytes);
            });
  }

  /** The values that a byte of a command can have. */
  private static IntStream values(Sent sent, int position) {
    Command command = Objects.requireNonNull(sent.command());
    int fixed = position == 0 ? command.opcode() : command.parameters().get(position - 1).ones();
    int fields = command.fieldBits(position);
    return IntStream.range(0, 256).filter(value -> (value & ~fields) == fixed);
  }
}
