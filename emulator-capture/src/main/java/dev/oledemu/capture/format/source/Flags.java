package dev.oledemu.capture.format.source;

import dev.oledemu.hardware.i2c.I2c;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The argument that says command or data, as in {@code OLED_WR_Byte(0xAE, OLED_CMD)}. */
final class Flags {
  private Flags() {}

  /**
   * Takes the flag out of the arguments, and returns whether it says data; null if there is none.
   */
  static @Nullable Boolean take(List<CallSite.Argument> arguments) {
    for (int i = arguments.size() - 1; i >= 0 && arguments.size() > 1; i--) {
      Boolean data = meaning(arguments.get(i));
      if (data != null) {
        arguments.remove(i);
        return data;
      }
    }
    return null;
  }

  private static @Nullable Boolean meaning(CallSite.Argument argument) {
    NameWords words = argument.words();
    boolean data = words.has(Vocabulary.DATA) || words.has("dc");
    int value = Bytes.of(argument.value());
    if (data == words.has(Vocabulary.COMMAND)
        || !words.allIn(Vocabulary.FLAG)
        || argument.value() instanceof Value.Array) {
      return null;
    }
    if (!argument.keyword().isEmpty()) {
      return (value == 0 || value == 1) ? data == (value == 1) : null;
    }
    boolean fits = value <= 1 || I2c.isControlByte(value);
    return (fits && words.isConstant() && !words.written().endsWith("DC")) ? data : null;
  }

  /** Whether the function's name says data; null if it says neither, or both. */
  static @Nullable Boolean inName(CallSite site) {
    NameWords name = site.ownWords();
    boolean data = name.has(Vocabulary.DATA);
    return data == name.has(Vocabulary.COMMAND) ? null : data;
  }
}
