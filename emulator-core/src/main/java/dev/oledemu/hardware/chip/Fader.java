package dev.oledemu.hardware.chip;

import dev.oledemu.hardware.drive.Band;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.hardware.state.State;

/** Fade-out and blinking. Only the step time is documented; the 16 equal steps are assumed. */
public final class Fader {
  private static final int FADE_OUT = 2;
  private static final int BLINK = 3;

  private final Registers registers;
  private long frames;

  Fader(Registers registers) {
    this.registers = registers;
  }

  public int framesPerStep() {
    return 8 * (registers.get(Register.FADE_INTERVAL) + 1);
  }

  /** "fade out", "blink" or "off". */
  public String mode() {
    return switch (registers.get(Register.FADE_MODE)) {
      case FADE_OUT -> "fade out";
      case BLINK -> "blink";
      default -> "off";
    };
  }

  /** From 0 to {@link Band#FULL_LEVEL}. */
  int level() {
    return switch (registers.get(Register.FADE_MODE)) {
      case FADE_OUT -> (int) Math.max(0, Band.FULL_LEVEL - steps());
      case BLINK -> Math.abs(Band.FULL_LEVEL - (int) (steps() % (2 * Band.FULL_LEVEL)));
      default -> Band.FULL_LEVEL;
    };
  }

  void restart() {
    frames = 0;
  }

  void framesEnded(long count) {
    frames += count;
  }

  private long steps() {
    return frames / framesPerStep();
  }

  void persist(State state) {
    frames = state.of(frames);
  }
}
