package dev.oledemu.cli.io;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;

/** The process's own terminal, which is left alone while the process is in the background. */
final class ControllingTty implements Tty {
  private static final String DEVICE = "/dev/tty";

  /** Every terminal answers this, and in order, so unknown queries need not be waited for. */
  private static final String ATTRIBUTES_QUERY = "\033[c";

  private static final Pattern ATTRIBUTES = Pattern.compile("\033\\[\\?[0-9;]*c");
  private static final long PATIENCE_NS = 500_000_000;
  private static final long POLL_NS = 1_000_000;

  private final Map<String, String> answers = new HashMap<>();

  @Override
  public Optional<Keyboard> keyboard(Console console) {
    if (!isInForeground()) {
      return Optional.empty();
    }
    // Ctrl-Z is turned off, since Java cannot hear it and put the terminal back.
    return Stty.changed(console, "-icanon", "-echo", "min", "0", "time", "0", "susp", "undef")
        .map(RawKeyboard::new);
  }

  /** Asks only once, since by the second time a program that we run may own the keyboard. */
  @Override
  public String ask(Console console, String queries) {
    return answers.computeIfAbsent(
        queries, unasked -> keyboard(console).map(keys -> exchange(keys, unasked)).orElse(""));
  }

  private static String exchange(Keyboard keyboard, String queries) {
    StringBuilder answer = new StringBuilder();
    try (keyboard;
        InputStream typedAhead = new FileInputStream(DEVICE);
        OutputStream out = new FileOutputStream(DEVICE)) {
      // What has been typed is for the shell, and stands before any answer.
      if (typedAhead.available() > 0) {
        return "";
      }
      out.write((queries + ATTRIBUTES_QUERY).getBytes(StandardCharsets.US_ASCII));
      long startNs = System.nanoTime();
      while (!ATTRIBUTES.matcher(answer).find() && System.nanoTime() - startNs < PATIENCE_NS) {
        int next = keyboard.poll();
        if (next < 0) {
          LockSupport.parkNanos(POLL_NS);
        } else {
          answer.append((char) next);
        }
      }
      return answer.toString();
    } catch (IOException terminalIsGone) {
      return "";
    }
  }

  /** A background job that touches the terminal is stopped. */
  private static boolean isInForeground() {
    try {
      String stat = Files.readString(Path.of("/proc/self/stat"), StandardCharsets.ISO_8859_1);
      String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
      String ownGroup = fields[2];
      String foregroundGroup = fields[5];
      return ownGroup.equals(foregroundGroup);
    } catch (IOException notLinux) {
      String pid = Long.toString(ProcessHandle.current().pid());
      return Stty.outputOf("ps", "-o", "stat=", "-p", pid).contains("+");
    }
  }

  private record RawKeyboard(Interrupt.Scope modes) implements Keyboard {
    @Override
    public int poll() {
      try (InputStream in = new FileInputStream(DEVICE)) {
        return in.available() > 0 ? in.read() : -1;
      } catch (IOException terminalIsGone) {
        return -1;
      }
    }

    @Override
    public void close() {
      modes.close();
    }
  }
}
