package dev.oledemu.diagnosis.check;

import dev.oledemu.diagnosis.intent.Transfer;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.chip.Instruction;
import dev.oledemu.hardware.spec.Command;

/**
 * One rule. It implements the interfaces for what it wants to hear, and must be cheap on right
 * traffic.
 *
 * <p>A verdict can be asked for at any time, and any number of times. So a method that is passed
 * {@link Findings} adds to those, and changes nothing else.
 */
public abstract class Check {
  protected final Bench bench;

  protected Check(Bench bench) {
    this.bench = bench;
  }

  /** Judges the traffic so far as if it ended here. */
  public void conclude(Findings verdict) {}

  /** Adds causes that are too weak to report, unless a replay shows that they explain others. */
  public void guess(Findings hunches) {}

  /** RES# has fallen, and the registers are still as they were. */
  public void resetting() {}

  /** Hears some kinds of command, once they have acted. */
  public interface OnCommand {
    /** Asked once for each opcode. */
    boolean hears(Command command);

    void executed(Instruction instruction);
  }

  /** Hears commands that have no effect. */
  public interface OnIgnoredCommand {
    default void unknownOpcode(int opcode) {}

    default void refused(Instruction instruction) {}
  }

  /** Hears the first data after any command or reset. */
  public interface OnData {
    void dataBegins(DataRun run);
  }

  /** Hears all data. */
  public interface OnRun {
    void dataWritten(DataRun run);
  }

  /** Judges each update, and one that is still open when a verdict is asked for. */
  public interface OnUpdate {
    void judge(Update update, Findings findings);

    /** Called after {@link #judge} for an update that has really ended. */
    default void remember(Update update) {}
  }

  /** Hears each I2C write to the chip, and each that has no byte. */
  public interface OnTransfer {
    void transferEnded(Transfer transfer);
  }

  /**
   * Judges the last picture that was meant to be seen. Drivers pass through all sorts of states on
   * the way to it, so those are not held against them.
   */
  public interface OnPicture {
    void judge(Sight sight, Findings verdict);
  }
}
