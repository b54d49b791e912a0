package dev.oledemu.diagnosis.rules.command;

import dev.oledemu.diagnosis.intent.Oddity;
import dev.oledemu.diagnosis.mend.Changes;
import dev.oledemu.diagnosis.mend.SetUpChanges;
import dev.oledemu.diagnosis.observe.Sent;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Purpose;
import dev.oledemu.hardware.spec.Quirk;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Reads some commands again with one byte more or less, and tells how much less odd they are. */
final class Rereading {
  // A hunch looks at the set-up and at the last updates: so many runs at each end, of so many
  // bytes.
  private static final int OUTER_RUNS = 10;
  private static final int LONGEST_RUN = 96;

  /** Bytes that are odder than this are no commands with one slip among them. */
  private static final int MOST_ODDITY = 8 * Oddity.WRONG;

  /**
   * One other way to read the commands.
   *
   * @param sent the command that it blames
   * @param change what it does to the traffic
   * @param gain the oddity that goes
   * @param reorders whether the parameter was there, but came after the next command
   * @param freesSetUp whether it brings a command of the set-up to light that is otherwise missing
   */
  record Alternative(Sent sent, Change change, int gain, boolean reorders, boolean freesSetUp) {}

  private final SetUpChanges setUp;
  private final Oddity oddity;
  private final List<Sent> commands;
  private final List<Integer> bytes;
  private final int asSent;
  private final List<Alternative> alternatives = new ArrayList<>();

  /** The commands must follow each other with no data among them. */
  Rereading(SetUpChanges setUp, List<Sent> commands) {
    this.setUp = setUp;
    oddity = new Oddity(setUp.panel());
    bytes = Sent.bytesOf(commands);
    asSent = oddity.of(bytes);
    this.commands = asSent > MOST_ODDITY ? List.of() : commands;
  }

  /** The set-up, and the commands around the last few updates. */
  static List<List<Sent>> outerCommands(TrafficSoFar traffic) {
    return traffic.history().outerCommands(traffic.resetWord(), OUTER_RUNS, LONGEST_RUN);
  }

  /**
   * The readings with one more parameter, or the rest of a table, that are no odder than the bytes
   * as they are, the best first.
   */
  List<Alternative> withParameterAdded() {
    boolean swallows = !setUp.panel().spec().has(Quirk.PARAMETERS_AS_DATA);
    int start = 0;
    for (Sent sent : commands) {
      Command swallowed = setUp.panel().spec().command(sent.lastByte());
      if (sent.isComplete() && sent.bytes().size() > 1 && swallowed != null && swallows) {
        int kept = sent.bytes().size() - 1;
        boolean freesSetUp = isMissingFromSetUp(swallowed, sent.lastByte());
        for (List<Integer> whole :
            setUp.withOneMoreParameter(sent.row(), sent.bytes().subList(0, kept))) {
          addCompletion(sent, kept, whole, start, freesSetUp);
        }
        addReordering(sent, swallowed, start);
      }
      for (int kept = 1;
          sent.isComplete() && sent.row().isTable() && kept < sent.bytes().size() - 1 && swallows;
          kept++) {
        addCompletion(sent, kept, setUp.likelyBytes(sent.row()), start, false);
      }
      start += sent.bytes().size();
    }
    return bestWithGain(0);
  }

  /** The readings without one byte that are less odd, the best first. */
  List<Alternative> withByteLeftOut() {
    int index = 0;
    for (Sent sent : commands) {
      for (int position = 0; position < sent.bytes().size(); position++) {
        List<Integer> other = new ArrayList<>(bytes);
        Change change = Changes.remove(sent.word() + position, List.of(other.remove(index++)));
        alternatives.add(new Alternative(sent, change, asSent - oddity.of(other), false, false));
      }
    }
    return bestWithGain(1);
  }

  /** Adds the reading in which a command ends after so many bytes, and should have been another. */
  private void addCompletion(
      Sent sent, int kept, List<Integer> whole, int start, boolean freesSetUp) {
    List<Integer> other = new ArrayList<>(bytes);
    other.subList(start, start + kept).clear();
    other.addAll(start, whole);
    Change change =
        new Change(sent.word(), new Operation.Replace(sent.bytes().subList(0, kept), whole));
    int gain = asSent - oddity.of(other);
    if (gain >= Oddity.WRONG || kept == sent.bytes().size() - 1) {
      alternatives.add(new Alternative(sent, change, gain, false, freesSetUp));
    }
  }

  private boolean isMissingFromSetUp(Command command, int opcode) {
    if (Purpose.of(command) != Purpose.SET_UP
        || (opcode & ~command.opcodeMask()) != command.opcode()) {
      return false;
    }
    Register register =
        command.fields().isEmpty()
            ? command.constants().get(0).register()
            : command.fields().get(0).register();
    Optional<Sent> setter = setUp.traffic().settings().setter(register);
    return setter.isEmpty() || setter.get().opcode() != opcode;
  }

  /**
   * Exchanges the last parameter with the byte after it, for a command that was sent in between.
   */
  private void addReordering(Sent sent, Command swallowed, int start) {
    int end = start + sent.bytes().size();
    if (swallowed.length() == 1 && Purpose.of(swallowed) != Purpose.CURSOR && end < bytes.size()) {
      List<Integer> other = new ArrayList<>(bytes);
      Collections.swap(other, end - 1, end);
      Operation swap =
          new Operation.Replace(bytes.subList(start, end + 1), other.subList(start, end + 1));
      int gain = asSent - oddity.of(other);
      if (gain >= Oddity.WRONG) {
        alternatives.add(new Alternative(sent, new Change(sent.word(), swap), gain, true, false));
      }
    }
  }

  /** Whether the traffic ends in this command, which has a rule of its own. */
  private boolean isCutShort(Sent sent) {
    return sent.missing() > 0 && sent.endWord() == setUp.traffic().words();
  }

  private List<Alternative> bestWithGain(int least) {

    return alternatives.stream()
        .filter(each -> each.gain() >= least && !isCutShort(each.sent()))
        .sorted(Comparator.comparingInt(each -> -each.gain()))
        .toList();
  }
}
