package dev.oledemu.cli.run;

import dev.oledemu.Display;
import dev.oledemu.capture.bridge.Protocol;
import dev.oledemu.capture.bridge.Recorder;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.io.Interrupt;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Listens to a program until it ends, its time is up, or the user presses Ctrl-C. */
public final class Supervisor implements Protocol.Host {
  private static final long BEAT_NS = 20_000_000;

  /** A silent program's time follows the clock by this much, as a message may be on its way. */
  private static final long LAG_NS = 50_000_000;

  /** How long a program has to tidy up by itself. */
  private static final Duration LEAVE = Duration.ofMillis(300);

  /** How long after Ctrl-C a simulator is waited for, to reach a pause in its traffic. */
  private static final long PATIENCE_NS = 3_000_000_000L;

  /** How long a program may say nothing, before it is taken to be in an endless loop. */
  private static final long SILENCE_NS = 3_000_000_000L;

  private static final int KILLED_BY_SIGNAL = 128;
  private static final Map<Integer, String> CRASHES =
      Map.of(
          4,
          "an illegal instruction",
          6,
          "an abort",
          7,
          "a bus error",
          8,
          "an arithmetic fault",
          11,
          "a segmentation fault");

  /**
   * How a run ended.
   *
   * @param failure a line for the user, if the program failed
   * @param cutOff whether it was stopped in the middle of whatever it did
   */
  public record Ending(Optional<String> failure, boolean cutOff) {}

  /** Does what is due many times a second. */
  @FunctionalInterface
  public interface View {
    /** The display is null until one has been found. */
    void refresh(@Nullable Display display, long nowNs) throws IOException;
  }

  private final Program program;
  private final Recorder recorder;
  private final Console console;
  private final View view;
  private final boolean keepsRealTime;
  private final Inbox inbox = new Inbox();
  private @Nullable String failure;
  private long shownNs = System.nanoTime();
  private @Nullable Long powerOnNs;
  private @Nullable Long interruptedNs;
  private @Nullable Long heardNs;

  /** Shows the display to {@code view} as it goes, and may hold a simulator to real time. */
  public Supervisor(
      Program program, Recorder recorder, Console console, View view, boolean keepsRealTime) {
    this.program = program;
    this.recorder = recorder;
    this.console = console;
    this.view = view;
    this.keepsRealTime = keepsRealTime;
  }

  public Ending run(Path workspace) throws IOException, InterruptedException {
    Child child = program.start(workspace, inbox, console);
    Interrupt interrupt = console.interrupt();
    interrupt.defer(true);

    try {
      boolean saidAll = listen(child);
      inbox.close();
      OptionalInt status =
          child.await(
              saidAll || interrupt.isRequested() || program.isSimulated() ? LEAVE : Duration.ZERO);
      boolean failed =
          saidAll && status.orElse(0) != 0 && !interrupt.isRequestedWithin(LEAVE.dividedBy(3));
      boolean endedItself = saidAll && status.isPresent() && !interrupt.isRequested();
      failure = failure == null && failed ? describe(status.getAsInt()) : failure;
      return new Ending(Optional.ofNullable(failure), !endedItself || failure != null);
    } finally {
      inbox.close();
      child.end();
      interrupt.defer(false);
    }
  }

  @Override
  public void note(String text) {
    console.note(program.name() + ": " + text);
  }

  @Override
  public void fail(String text) {
    failure = failure == null ? text : failure;
  }

  @Override
  public boolean mayGoOn() throws IOException {
    // The simulator's own start does not count.
    powerOnNs = powerOnNs == null ? System.nanoTime() - recorder.nowNs() : powerOnNs;
    long earlyNs = recorder.nowNs() - (System.nanoTime() - powerOnNs);
    while (keepsRealTime && earlyNs > 0 && !console.interrupt().isRequested()) {
      show();
      LockSupport.parkNanos(Math.min(earlyNs, BEAT_NS));
      earlyNs = recorder.nowNs() - (System.nanoTime() - powerOnNs);
    }
    return !isOver();
  }

  /** Returns whether the program has no more to say. */
  private boolean listen(Child child) throws IOException, InterruptedException {
    while (!isOver()) {
      boolean saidAll = child.hasSaidAll();
      Inbox.Batch batch = inbox.take(saidAll ? 0 : BEAT_NS);
      if (batch != null) {
        hear(batch);
        heardNs = System.nanoTime();
      } else if (isStuck()) {
        note(
            "it has let no time pass for 3 s, so it is taken to be in an endless loop, and is stopped");
        return false;
      }
      if (!program.isSimulated() && inbox.isEmpty()) {
        recorder.pass(child.ageNs() - (saidAll ? 0 : LAG_NS));
      } else if (!program.isSimulated()) {
        recorder.pass(0);
      }
      if (saidAll && batch == null) {
        return true;
      }
      show();
    }
    return false;
  }

  private boolean isStuck() {
    return program.mayFallSilent() && heardNs != null && System.nanoTime() - heardNs > SILENCE_NS;
  }

  private void hear(Inbox.Batch batch) throws IOException {
    BridgeSender sender = batch.sender();
    Protocol protocol = sender.protocol != null ? sender.protocol : new Protocol(recorder, this);
    sender.protocol = protocol;
    for (String message : batch.messages()) {
      String answer = protocol.hear(message);
      if (answer != null) {
        sender.answer(answer);
      }
      if (failure != null || "stop".equals(answer)) {
        return;
      }
    }
  }

  /** A Linux program has had the Ctrl-C too, and what it does then is not its work. */
  private boolean isOver() throws IOException {
    if (interruptedNs == null && console.interrupt().isRequested()) {
      interruptedNs = System.nanoTime();
      recorder.stopSoon();
    }
    boolean outOfPatience =
        interruptedNs != null
            && (!program.isSimulated() || System.nanoTime() - interruptedNs > PATIENCE_NS);
    return failure != null || recorder.isOver() || outOfPatience;
  }

  private void show() throws IOException {
    if (System.nanoTime() - shownNs >= BEAT_NS) {
      shownNs = System.nanoTime();
      view.refresh(recorder.display(), recorder.nowNs() + (program.isSimulated() ? 0 : LAG_NS));
    }
  }

  private static String describe(int status) {
    String crash = CRASHES.get(status - KILLED_BY_SIGNAL);
    return crash != null
        ? "it crashed with " + crash + "; find the cause with a debugger"
        : "it failed with exit status " + status + "; see its own messages above";
  }
}
