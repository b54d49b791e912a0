package dev.oledemu.cli.run;

import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.io.Interrupt;
import dev.oledemu.cli.io.Tty;
import java.io.IOException;
import java.util.Map;

/**
 * Works the buttons from the keyboard. A key may stand for a pin; any pin can be pressed by typing
 * its name and Enter, and Enter alone presses the last one again.
 */
public final class Keypad implements Interrupt.Scope {
  /** A bridge may be two waits ahead of what has been heard from it. */
  private static final long LEAD_NS = 30_000_000;

  private static final int LONGEST_NAME = 8;

  private final Tty.Keyboard keyboard;
  private final Map<Character, String> lines;
  private final Program program;
  private final Buttons buttons;
  private final Console console;
  private String typed = "";
  private String lastName = "";

  /** Takes the line that each of some keys stands for. */
  public Keypad(
      Tty.Keyboard keyboard,
      Map<Character, String> lines,
      Program program,
      Buttons buttons,
      Console console) {
    this.keyboard = keyboard;
    this.lines = lines;
    this.program = program;
    this.buttons = buttons;
    this.console = console;
  }

  /** Takes what has been typed since the last call. */
  public void poll(long nowNs) throws IOException {
    for (int next = keyboard.poll(); next >= 0; next = keyboard.poll()) {
      String line = lines.get((char) next);
      if (line != null) {
        buttons.press(line, nowNs + LEAD_NS);
      } else if (next == '\n' || next == '\r') {
        lastName = typed.isEmpty() ? lastName : typed;
        typed = "";
        pressLastName(nowNs + LEAD_NS);
      } else {
        boolean continues = Character.isLetterOrDigit(next) && typed.length() < LONGEST_NAME;
        typed = continues ? typed + (char) next : "";
      }
    }
  }

  private void pressLastName(long timeNs) throws IOException {
    try {
      if (!lastName.isEmpty()) {
        String line = program.line(lastName);
        buttons.press(line, timeNs);
        console.error("the button on pin " + line + " is pressed");
      }
    } catch (IllegalArgumentException noSuchPin) {
      console.error(Console.describe(noSuchPin));
    }
  }

  @Override
  public void close() {
    keyboard.close();
  }
}
