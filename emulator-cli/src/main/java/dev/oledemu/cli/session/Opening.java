package dev.oledemu.cli.session;

import dev.oledemu.Display;
import dev.oledemu.cli.input.Capture;
import dev.oledemu.spec.ChipSpec;
import dev.oledemu.spec.Command;
import dev.oledemu.spec.Field;
import dev.oledemu.spec.Register;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;

/**
 * The first words of an input, which tell what it was meant for and whether it starts in mid-run.
 */
final class Opening {
  /** Enough for any set-up, and for the first picture or two. */
  private static final int MAX_WORDS = 26_000;

  /** Commands with these registers set a display up. The others are also sent while it runs. */
  private static final Set<Register> SET_UP =
      EnumSet.of(
          Register.DISPLAY_ON,
          Register.CHARGE_PUMP,
          Register.MULTIPLEX,
          Register.SEGMENT_REMAP,
          Register.COM_REVERSE,
          Register.COM_ALTERNATE,
          Register.SEG_ALTERNATE,
          Register.OSCILLATOR,
          Register.PHASE_1,
          Register.VCOMH,
          Register.VCC_SELECT,
          Register.INTERNAL_IREF,
          Register.COMMAND_LOCK);

  private static final int DATA_FLAG = 1 << 16;

  private final int[] words = new int[MAX_WORDS];
  private int count;
  private int firstData = -1;
  private boolean resetFirst;

  /** Ends the play early. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1;

    Enough() {
      super(null, null, false, false);
    }
  }

  private Opening() {}

  /** Reads as far as the first data word, or with {@code pictures} on through a picture or two. */
  static Opening of(Capture capture, Display scratch, boolean pictures) throws IOException {
    Opening opening = new Opening();
    TrafficGate gate = new TrafficGate(scratch.traffic(), Long.MAX_VALUE);
    scratch
        .monitor()
        .onWord((timeNs, data, word) -> opening.add(data, word, gate.sawReset(), pictures));
    try {
      capture.play(gate);
    } catch (Enough enough) {
      return opening;
    }
    return opening;
  }

  private void add(boolean data, int word, boolean afterReset, boolean pictures) {
    if (firstData < 0) {
      resetFirst = afterReset;
      firstData = data ? count : -1;
    }
    words[count++] = word | (data ? DATA_FLAG : 0);
    if (count == MAX_WORDS || (data && !pictures)) {
      throw new Enough();
    }
  }

  /** Whether something is drawn before any reset or set-up. */
  boolean startsInMidRun(ChipSpec chip) {
    int commands = firstData < 0 ? count : firstData;
    int next = 0;
    while (next < commands && !resetFirst) {
      Command command = chip.command(words[next]);
      if (command != null && (setsUp(command) || command.carries(Register.DRAW_COLUMN))) {
        return !setsUp(command);
      }
      next += command == null ? 1 : command.length();
    }
    return firstData >= 0 && !resetFirst;
  }

  void playOn(Display display) {
    for (int i = 0; i < count; i++) {
      display.traffic().write(0, (words[i] & DATA_FLAG) != 0, words[i] & ~DATA_FLAG);
    }
  }

  private static boolean setsUp(Command command) {
    for (Command.Constant constant : command.constants()) {
      if (SET_UP.contains(constant.register())) {
        return true;
      }
    }
    for (Field field : command.fields()) {
      if (SET_UP.contains(field.register())) {
        return true;
      }
    }
    return false;
  }
}
