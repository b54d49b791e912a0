package dev.oledemu.diagnosis.check;

import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.diagnosis.observe.Transfer;
import dev.oledemu.diagnosis.observe.VisibleRam;
import dev.oledemu.hardware.bus.BusObserver;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Instruction;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Loss;
import java.util.List;

/**
 * The code of one rule. It implements the interfaces for what it wants to hear, and must be cheap
 * on right traffic. It reports only to the {@link Mistakes} that it is passed.
 *
 * <p>A verdict can be asked for at any time, and any number of times. So {@code judge}, {@code
 * conclude}, {@code review} and {@code guess} change nothing in the rule. Most rules are records,
 * which have nothing to change.
 */
public interface Check {
  /** Judges the traffic so far as if it ended here. */
  default void conclude(Ending ending, Mistakes found) {}

  /** As {@link #conclude}, for a rule whose verdict depends on what all the others have found. */
  default void review(List<Suspicion> others, Ending ending, Mistakes found) {}

  /** Adds causes that are too weak to report, unless a replay shows that they explain others. */
  default void guess(Mistakes hunches) {}

  /** RES# has fallen, and the registers are still as they were. */
  default void resetting(Mistakes found) {}

  /** Hears some kinds of command, once they have acted. */
  interface OnCommand extends Check {
    /** Asked once for each opcode. */
    boolean hears(Command command);

    void executed(Instruction instruction, Mistakes found);
  }

  /** Hears commands that have no effect. */
  interface OnIgnoredCommand extends Check {
    default void unknownOpcode(int opcode, Mistakes found) {}

    /** A lock has refused the latest command. */
    default void refused(Mistakes found) {}

    /** The next opcode comes while the latest command lacks parameters. */
    default void dropped(int next, Mistakes found) {}

    /** The latest word is data that is no parameter, and that RAM is not open for. */
    default void dataDropped(Mistakes found) {}
  }

  /** Hears the first data after any command or reset. */
  interface OnData extends Check {
    void dataBegins(DataRun run, Mistakes found);
  }

  /** Hears the first data after each reset that is written while the glass gives light. */
  interface OnFirstLitData extends Check {
    void firstLitData(DataRun run, Mistakes found);
  }

  /** Judges each update once it has ended, and one that is still open for each verdict. */
  interface OnUpdate extends Check {
    void judge(Update update, Mistakes found);
  }

  /** Keeps notes of each update that has really ended, after it has been judged. */
  interface AfterUpdate extends Check {
    void remember(Update update);
  }

  /**
   * Hears each I2C write to the chip that is not {@linkplain Transfer#isRoutine routine} data, and
   * each that has no byte.
   */
  interface OnTransfer extends Check {
    void transferEnded(Transfer transfer, Mistakes found);
  }

  /** Hears what else happens on the bus. {@link BusObserver} explains the events. */
  interface OnBus extends Check {
    default void otherDeviceWritten(Transfer transfer) {}

    /** A read. Any value is expected of the dummy one. */
    default void readMade(boolean data, int value, int expected, Mistakes found) {}

    default void readRefused(Mistakes found) {}

    default void resetPulsed(long widthNs, Mistakes found) {}

    default void measured(BusTiming timing, long measuredNs, long resolutionNs, Mistakes found) {}

    default void lost(Loss loss, long neededHz) {}
  }

  /**
   * Judges the last picture that was meant to be seen. Drivers pass through all sorts of states on
   * the way to it, so those are not held against them.
   */
  interface OnPicture extends Check {
    void judge(VisibleRam ram, Mistakes found);
  }
}
