package dev.oledemu.cli.io;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;

/** The standard streams. Results go to standard output, and all else to standard error. */
public final class Console {
  private static final String BAD_FILE_NAME =
      "this locale cannot spell that file name; set LC_ALL=C.UTF-8, or rename the file";
  private static final String PREFIX = "oledemu: ";

  private final InputStream in;
  private final StandardOutput rawOut;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Terminal terminal;
  private final ProgressBar progress;
  private final Interrupt interrupt = new Interrupt();
  private final Set<String> noted = new HashSet<>();
  private volatile boolean inJob;

  /** Reports the share of itself that is done. */
  @FunctionalInterface
  public interface Job<T> {
    T run(DoubleConsumer progress) throws IOException;
  }

  public Console(InputStream in, OutputStream out, OutputStream err, Terminal terminal) {
    this.in = in;
    this.rawOut = new StandardOutput(out);
    this.out = new PrintWriter(rawOut, false, StandardCharsets.UTF_8);
    this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
    this.terminal = terminal;
    this.progress = new ProgressBar(this.err, terminal.onError());
  }

  public static Console system() {
    return new Console(
        System.in, new FileOutputStream(FileDescriptor.out), System.err, Terminal.ofProcess());
  }

  /** For work of which the user need hear nothing. */
  public static Console silent() {
    return new Console(
        InputStream.nullInputStream(),
        OutputStream.nullOutputStream(),
        OutputStream.nullOutputStream(),
        Terminal.NONE);
  }

  /** Makes control and direction characters visible, so that text cannot act on a terminal. */
  public static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      boolean acts =
          Character.isISOControl(next)
              || Character.getType(next) == Character.FORMAT
              || next >= 0xFFFE;
      plain.append(acts ? String.format("\\u%04X", (int) next) : next);
    }
    return plain.toString();
  }

  /** A failure as one line for the user. */
  public static String describe(Exception failure) {
    Throwable cause =
        failure instanceof UncheckedIOException wrapper ? wrapper.getCause() : failure;
    if (cause instanceof NoSuchFileException missing) {
      return missing.getFile() + ": no such file or folder";
    }
    if (cause instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied";
    }
    if (cause instanceof InvalidPathException invalid) {
      return invalid.getInput() + ": " + BAD_FILE_NAME;
    }
    if (cause instanceof IOException || cause instanceof IllegalArgumentException) {
      return String.valueOf(cause.getMessage());
    }
    return "internal error, please report it with the input: " + cause;
  }

  public InputStream in() {
    return in;
  }

  public Interrupt interrupt() {
    return interrupt;
  }

  public Terminal terminal() {
    return terminal;
  }

  /** For results. Pass users' text through {@link #plain}. */
  public PrintWriter out() {
    progress.clear();
    return out;
  }

  /** Standard output as bytes, on which a closed pipe throws. */
  public OutputStream rawOut() {
    out().flush();
    return rawOut;
  }

  public PrintWriter err() {
    return err;
  }

  /** Tells the user something once, however many passes over the input find it. */
  public synchronized void note(String text) {
    if (noted.add(text)) {
      error(text);
    }
  }

  public void error(String text) {
    if (!interrupt.isAborted()) {
      flush();
      err.println(PREFIX + plain(text));
    }
  }

  /** Takes the share of the current pass that is done. */
  public void progress(double share) {
    if (!inJob) {
      progress.show(share);
    }
  }

  /**
   * Work that is longer than the passes over the input that it makes, and has the bar to itself.
   */
  public <T> T job(Job<T> work) throws IOException {
    inJob = true;
    try {
      return work.run(progress::show);
    } finally {
      inJob = false;
      progress.clear();
    }
  }

  /** Sends what is left. Returns false, and says why, if any of the results were lost. */
  public boolean finish() {
    flush();
    Optional<IOException> failure = rawOut.failure();
    failure.ifPresent(cause -> error("standard output cannot be written: " + cause.getMessage()));
    return failure.isEmpty();
  }

  boolean hasFailedWith(IOException failure) {
    return rawOut.hasThrown(failure);
  }

  public void flush() {
    out().flush();
    err.flush();
  }
}
