package dev.oledemu.cli.io;

import java.io.PrintWriter;

/** A bar that appears on a terminal once work takes long. The thread that reads ahead moves it. */
final class ProgressBar {
  private static final long FIRST_AFTER_NS = 700_000_000;
  private static final long EVERY_NS = 100_000_000;
  private static final int WIDTH = 30;

  private final PrintWriter err;
  private final boolean enabled;
  private long dueNs = System.nanoTime() + FIRST_AFTER_NS;
  private boolean shown;

  ProgressBar(PrintWriter err, boolean enabled) {
    this.err = err;
    this.enabled = enabled;
  }

  synchronized void show(double share) {
    if (enabled && System.nanoTime() - dueNs >= 0) {
      dueNs = System.nanoTime() + EVERY_NS;
      int percent = (int) Math.max(0, Math.min(100, share * 100));
      int done = percent * WIDTH / 100;
      err.print("\r[" + "#".repeat(done) + " ".repeat(WIDTH - done) + "] " + percent + "% ");
      err.flush();
      shown = true;
    }
  }

  synchronized void clear() {
    if (shown) {
      err.print("\r" + " ".repeat(WIDTH + "[] 100% ".length()) + "\r");
      err.flush();
      shown = false;
    }
  }
}
