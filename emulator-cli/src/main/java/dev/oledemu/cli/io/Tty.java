package dev.oledemu.cli.io;

import java.util.Optional;

/** What comes back from the terminal, wherever standard input leads: keys, and answers. */
public interface Tty {
  /** Has no keys, and answers nothing. */
  Tty NONE = new Tty() {};

  /** Keys as they are pressed, unechoed, until it is closed. */
  interface Keyboard extends Interrupt.Scope {
    /** The next byte, or -1 at once if there is none. */
    int poll();

    @Override
    default void close() {}
  }

  default Optional<Keyboard> keyboard(Console console) {
    return Optional.empty();
  }

  /** The replies to some queries, followed by the device attributes; or less, if they are late. */
  default String ask(Console console, String queries) {
    return "";
  }
}
