package dev.oledemu.cli.command;

import dev.oledemu.capture.bridge.I2cDevice;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.run.Buttons;
import dev.oledemu.cli.run.Keypad;
import dev.oledemu.cli.run.Program;
import dev.oledemu.text.Excerpt;
import dev.oledemu.text.Units;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that put other parts beside the display of {@code run}: I2C devices and buttons. */
final class PartOptions {
  @Option(
      names = "--device",
      paramLabel = "ADDRESS[:REGISTER=VALUE,...]",
      description =
          "Another I2C device answers there, such as 68:75=68, in hex. Its other registers read 00. It may be repeated.")
  private List<String> devices = new ArrayList<>();

  @Option(
      names = "--press",
      paramLabel = "PIN@TIME",
      split = ",",
      description = "Presses the button on a pin for 100 ms, such as 2@1.5s. It may be repeated.")
  private List<String> presses = new ArrayList<>();

  @Option(
      names = "--key",
      paramLabel = "KEY=PIN",
      split = ",",
      description = "Makes a key press the button on a pin in the live view, such as u=12.")
  private List<String> keys = new ArrayList<>();

  List<I2cDevice> devices() {
    return devices.stream().map(I2cDevice::parse).toList();
  }

  /** Lists the presses for the bridge. The keys are checked too, before the run. */
  Buttons buttons(Program program, Path workspace) throws IOException {
    linesOfKeys(program);
    Buttons buttons = new Buttons(workspace);
    for (String press : presses) {
      String[] parts = press.split("@", -1);
      if (parts.length != 2) {
        throw new IllegalArgumentException(
            "--press " + Excerpt.quoted(press) + " is not a pin and a time, such as 2@1.5s");
      }
      buttons.press(program.line(parts[0]), Units.parseTimeNs(parts[1]));
    }
    return buttons;
  }

  /** Null if there is no keyboard. A Linux program keeps it, unless keys are named. */
  @Nullable Keypad keypad(Program program, Buttons buttons, Console console) {
    if (keys.isEmpty() && !program.isEndless()) {
      return null;
    }
    return console
        .terminal()
        .tty()
        .keyboard(console)
        .map(keyboard -> new Keypad(keyboard, linesOfKeys(program), program, buttons, console))
        .orElse(null);
  }

  private Map<Character, String> linesOfKeys(Program program) {
    Map<Character, String> lines = new HashMap<>();
    for (String key : keys) {
      if (!key.matches("[ -~]=.+")) {
        throw new IllegalArgumentException(
            "--key " + Excerpt.quoted(key) + " is not one character and a pin, such as u=12");
      }
      lines.put(key.charAt(0), program.line(key.substring(2)));
    }
    return lines;
  }
}
