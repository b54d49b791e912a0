package dev.oledemu.capture.format.linux;

import dev.oledemu.capture.bytes.DecodedRecording;
import dev.oledemu.capture.bytes.I2cSink;
import dev.oledemu.capture.bytes.I2cSurvey;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.file.Format;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Recording;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A shell script of {@code i2cset} and {@code i2ctransfer} calls. It is read, and never run. */
public final class ScriptFormat implements Format {
  private static final Pattern CALL = Pattern.compile("\\bi2c(?:set|transfer)\\s+[-\\d$\"]");
  private static final Pattern ASSIGNMENT = Pattern.compile("([A-Za-z_]\\w*)=(.*)");
  private static final Set<String> PREFIXES =
      Set.of("sudo", "busybox", "export", "readonly", "$", "+");
  private static final Set<String> CONTROL_FLOW =
      Set.of("for", "while", "until", "if", "case", "function", "eval", "source", ".", "{", "(");
  private static final Set<String> HARMLESS =
      Set.of("echo", "printf", "set", "i2cdetect", "modprobe", "true", "exit");

  @Override
  public String id() {
    return "i2c-tools";
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    return TextInput.head(source).stream()
        .anyMatch(line -> !isComment(line.strip()) && CALL.matcher(line).find());
  }

  @Override
  public Recording open(Source source, InputOptions options) throws IOException {
    Input input = new Input(source, options);
    I2cSink.Teller teller = sink -> tell(input, sink);
    return DecodedRecording.whole(I2cSurvey.ofSevenBits(input, teller).capture(teller));
  }

  private static boolean isComment(String line) {
    return line.startsWith("#") || line.startsWith("//");
  }

  private static void tell(Input input, I2cSink sink) throws IOException {
    long firstSkipped = 0;
    try (TextInput text = input.text()) {
      ShellWords shell = new ShellWords(text);
      for (List<String> words = shell.next(); words != null; words = shell.next()) {
        List<String> command = words.stream().dropWhile(ScriptFormat::isPrefix).toList();
        if (command.isEmpty()) {
          continue;
        }
        Matcher assignment = ASSIGNMENT.matcher(command.get(0));
        if (assignment.matches() && command.size() == 1) {
          shell.define(assignment.group(1), assignment.group(2));
        } else if (!follow(command, text, sink) && firstSkipped == 0) {
          firstSkipped = text.line();
        }
        if (command.get(0).equals("exit")) {
          break;
        }
      }
    }
    if (firstSkipped > 0) {
      input.note("other commands are passed over, the first on line " + firstSkipped);
    }
  }

  /** Includes the prompt of a pasted terminal session. */
  private static boolean isPrefix(String word) {
    return PREFIXES.contains(word) || (word.contains("@") && word.contains(":"));
  }

  /** Returns whether the command's effect on the bus is known. */
  private static boolean follow(List<String> command, TextInput text, I2cSink sink)
      throws BadInputException {
    String name = command.get(0).substring(command.get(0).lastIndexOf('/') + 1);
    I2cTools tools = new I2cTools(command.subList(1, command.size()), text, sink);
    switch (name) {
      case "i2cset" -> tools.set();
      case "i2ctransfer" -> tools.transfer();
      case "sleep" -> tools.sleep("s");
      case "usleep" -> tools.sleep("us");
      default -> {
        if (HARMLESS.contains(name)) {
          return true;
        }
        if (CONTROL_FLOW.contains(name)
            || command.stream().limit(2).anyMatch(word -> word.contains("()"))
            || CALL.matcher(String.join(" ", command)).find()) {
          throw text.error(Excerpt.quoted(name) + ShellWords.NEEDS_A_SHELL);
        }
        return false;
      }
    }
    return true;
  }
}
