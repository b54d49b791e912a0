package dev.oledemu.capture.format.source;

import dev.oledemu.model.Chip;
import dev.oledemu.text.Excerpt;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a snippet sends, from where it starts. That is {@code main}, {@code setup} or its loose
 * statements; if they send nothing, it is the function that looks most like the display's set-up.
 *
 * @param events what it sends
 * @param followed the functions that were entered
 * @param entry the function that was chosen to start from, if one had to be
 * @param isWhole whether it was read from where the program itself starts
 */
record Script(
    List<Event> events,
    Set<SourceProgram.Function> followed,
    SourceProgram.@Nullable Function entry,
    boolean isWhole) {
  private static final List<String> MAINS = List.of("main", "app_main", "setup", "loop");
  private static final Set<String> NOT_THE_SET_UP =
      Vocabulary.union(Vocabulary.I2C, Vocabulary.words("spi gpio start"));
  private static final int MAX_NAMES = 6;

  /** A function that wakes the display or puts it to sleep sends fewer different bytes. */
  private static final int VARIETY_OF_A_SET_UP = 10;

  static Script of(SourceProgram program, @Nullable Chip chip) {
    List<SourceProgram.Function> mains =
        program.python
            ? List.of()
            : MAINS.stream()
                .flatMap(name -> program.functions.getOrDefault(name, List.of()).stream())
                .toList();
    Script best = follow(program, mains, new Budget(Limits.STEPS), chip);
    if (!best.sends()) {
      return bestFunction(program, best, chip).withUncalled(program);
    }
    return new Script(best.events, best.followed, null, isComplete(program)).withUncalled(program);
  }

  /** Whether the text could run as it is. Loose statements do in Python, but not in C. */
  private static boolean isComplete(SourceProgram program) {
    Set<String> names = program.functions.keySet();
    return program.python
        || names.contains("main")
        || names.contains("app_main")
        || names.containsAll(List.of("setup", "loop"));
  }

  private static Script bestFunction(SourceProgram program, Script fromMain, @Nullable Chip chip) {
    Budget budget = new Budget(Limits.STEPS);
    Map<Boolean, List<SourceProgram.Function>> bySetUp =
        program.allFunctions().stream()
            .collect(
                Collectors.partitioningBy(
                    function -> NameWords.of(function.name()).has(Vocabulary.SET_UP)));
    Script best = fromMain;
    List<Script> rivals = new ArrayList<>();
    for (boolean setUp : List.of(true, false)) {
      // A set-up that cannot be read is not to be replaced by some lesser function.
      boolean setUpIsLost = best.merit() > 0;
      for (SourceProgram.Function function : bySetUp.getOrDefault(setUp, List.of())) {
        Script tried =
            budget.isSpent()
                ? best
                : follow(program, List.of(function), budget, chip).from(function);
        rivals.add(tried);
        boolean eligible = setUp || !setUpIsLost || Bytes.looksLikeSetUp(tried.bytes());
        best = eligible && tried.merit() > best.merit() ? tried : best;
      }
      if (Bytes.looksLikeSetUp(best.bytes())) {
        break;
      }
    }
    for (Script rival : rivals) {
      best = rival.isLostSetUpBeside(best) ? rival : best;
    }
    // What main may send around the chosen function bears on the verdict too.
    if (best.entry != null && fromMain.firstLoss().isPresent()) {
      best.events.addAll(fromMain.losses().toList());
      best.followed.addAll(fromMain.followed);
    }
    return best;
  }

  private Script from(SourceProgram.Function function) {
    events.add(
        0, new Event.Remark("reading from " + Excerpt.quoted(function.name()), function.line()));
    return new Script(events, followed, function, false);
  }

  /** Whether this is likely the set-up, and the other only a helper that was easier to read. */
  private boolean isLostSetUpBeside(Script other) {
    return firstLoss().isPresent()
        && other.entry != null
        && !other.followed.contains(entry)
        && other.bytes().distinct().count() < VARIETY_OF_A_SET_UP
        && signsOfSetUp() > other.signsOfSetUp();
  }

  /** Its name counts most. Then come an #if or long branches, by which set-ups choose a panel. */
  private int signsOfSetUp() {
    NameWords words = NameWords.of(entry == null ? "" : entry.name());
    boolean isNamed = words.has(Vocabulary.SET_UP) && !words.has(NOT_THE_SET_UP);
    List<String> doubts =
        losses().map(Event.Lost::why).filter(why -> why.startsWith("it depends")).toList();
    boolean chooses =
        doubts.size() >= VARIETY_OF_A_SET_UP
            || doubts.stream().anyMatch(why -> why.contains("#if"));
    return (isNamed ? 2 : 0) + (chooses ? 1 : 0);
  }

  private static Script follow(
      SourceProgram program,
      List<SourceProgram.Function> entries,
      Budget budget,
      @Nullable Chip chip) {
    Walker walker = new Walker(program, budget);
    List<Event> events = walker.transcript.events();
    try {
      walker.walk(new Statement.Block(program.statements, false));
      entries.forEach(walker.invoker::enter);
    } catch (Walker.Endless e) {
      // Nothing after it is reached.
    } catch (Limits.Exceeded e) {
      events.add(new Event.Lost(e.problem + ", and is read no further", e.line));
    }
    return new Script(
        IncompleteCommands.drop(UnsureCalls.settle(events), chip),
        walker.transcript.followed,
        null,
        false);
  }

  boolean sends() {
    return events.stream()
        .anyMatch(
            event ->
                event instanceof Event.Signal signal
                    && (signal.isByte() || signal.kind() == Event.Kind.FRAMING));
  }

  Stream<Event.Lost> losses() {
    return events.stream().filter(Event.Lost.class::isInstance).map(Event.Lost.class::cast);
  }

  Optional<Event.Lost> firstLoss() {
    return losses().findFirst();
  }

  private Stream<Integer> bytes() {
    return events.stream()
        .flatMap(
            event ->
                event instanceof Event.Signal signal && signal.isByte()
                    ? Stream.of((int) signal.value())
                    : Stream.empty());
  }

  /** A set-up beats other bytes, then variety counts, then a caller beats what it calls. */
  private long merit() {
    if (!sends()) {
      return firstLoss().isPresent() ? 1 : 0;
    }
    long variety = (Bytes.looksLikeSetUp(bytes()) ? 0x100 : 0) + bytes().distinct().count();
    return 2 + variety * Limits.TOKENS + followed.size();
  }

  private Script withUncalled(SourceProgram program) {
    List<SourceProgram.Function> uncalled =
        program.allFunctions().stream()
            .filter(
                function ->
                    !followed.contains(function) && !Delays.isDelay(NameWords.of(function.name())))
            .toList();
    if (!uncalled.isEmpty()) {
      String names =
          uncalled.stream()
              .limit(MAX_NAMES)
              .map(function -> Excerpt.quoted(function.name()))
              .distinct()
              .collect(Collectors.joining(", "));
      String more =
          uncalled.size() > MAX_NAMES ? " and " + (uncalled.size() - MAX_NAMES) + " more" : "";
      events.add(
          new Event.Remark("not called, so not followed: " + names + more, uncalled.get(0).line()));
    }
    return this;
  }
}
