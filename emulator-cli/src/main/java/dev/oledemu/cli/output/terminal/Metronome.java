package dev.oledemu.cli.output.terminal;

import java.util.concurrent.locks.LockSupport;

/** Counts the moments at which the terminal is redrawn, in real time. */
final class Metronome {
  static final long BEAT_NS = 20_000_000;

  private final long startNs = System.nanoTime();

  /** The beat that has last begun. */
  long beat() {
    return elapsedNs() / BEAT_NS;
  }

  void await(long beat) {
    while (beat() < beat) {
      LockSupport.parkNanos(beat * BEAT_NS - elapsedNs());
    }
  }

  private long elapsedNs() {
    return System.nanoTime() - startNs;
  }
}
