package dev.oledemu.capture.format.source;

import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.file.TextInput;
import java.io.IOException;
import java.util.regex.Pattern;

/** How to run code that cannot be followed, in words that fit the file. */
final class RunAdvice {
  private static final Pattern SKETCH = Pattern.compile("\\bvoid setup ?\\(");
  private static final Pattern FOR_LINUX =
      Pattern.compile(
          "(?m)^(?:import|from) (?:smbus|spidev|luma|RPi|PIL|gpiozero|board|busio|(?i:adafruit))");
  private static final Pattern CLASS = Pattern.compile("(?m)^class ");

  private RunAdvice() {}

  /** Returns a clause that can follow "or". */
  static String of(Input input) throws IOException {
    String name = input.source().name();
    Snippet head = Snippet.of(TextInput.head(input.source()));
    if (CodeSigns.isOtherLanguage(name, head)) {
      return "run it with 'oledemu run -- COMMAND' if it is for Linux, and else capture its bus";
    }
    if (name.endsWith(".ino") || SKETCH.matcher(head.code()).find()) {
      return ("run the sketch with 'oledemu run %s' (--libraries DIR finds its libraries), or for an"
              + " Uno, Nano or Mega export its .hex and run that")
          .formatted(name.endsWith(".ino") ? name : "sketch.ino");
    }
    if (!name.endsWith(".py") && !head.python()) {
      return "run the program with 'oledemu run', which takes an Arduino sketch, an AVR's .hex,"
          + " or -- and a Linux command";
    }
    // A file with a class is likely a driver, which does nothing if it is run by itself.
    String script = name.endsWith(".py") && !CLASS.matcher(head.code()).find() ? name : "main.py";
    String onLinux = "'oledemu run -- python3 " + script + "'";
    return FOR_LINUX.matcher(head.code()).find()
        ? "run the program with " + onLinux
        : "run the program with 'oledemu run " + script + "' (MicroPython) or " + onLinux;
  }
}
