package dev.oledemu.cli.output.terminal;

import dev.oledemu.cli.io.Tty;

/** Reads the keys that steer a play. */
final class Keys {
  static final String HINT = "space: pause or play   .: step   q: quit";

  private static final char ESCAPE = '\033';

  /** What a key asks for. */
  enum Key {
    NONE,
    PAUSE,
    STEP,
    QUIT
  }

  private final Tty.Keyboard keyboard;
  private String sequence = "";

  Keys(Tty.Keyboard keyboard) {
    this.keyboard = keyboard;
  }

  /** The next key that means something, without waiting. */
  Key poll() {
    for (int next = keyboard.poll(); next >= 0; next = keyboard.poll()) {
      Key key = take((char) next);
      if (key != Key.NONE) {
        return key;
      }
    }
    return Key.NONE;
  }

  /** An escape sequence may arrive in parts, and its bytes are no keys of their own. */
  private Key take(char next) {
    boolean continues =
        sequence.length() > 1 || (sequence.length() == 1 && (next == '[' || next == 'O'));
    String typed = continues && next != ESCAPE ? sequence + next : String.valueOf(next);
    sequence = typed.matches("\033(O|\\[[0-?]*)?") ? typed : "";
    return switch (typed) {
      case " " -> Key.PAUSE;
      case ".", "\033[C", "\033OC" -> Key.STEP;
      case "q", "Q" -> Key.QUIT;
      default -> Key.NONE;
    };
  }
}
