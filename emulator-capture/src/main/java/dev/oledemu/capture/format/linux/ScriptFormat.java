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

/**
 * A shell script of {@code i2cset} and {@code i2ctransfer} calls, or its trace. It is never run.
 */
public final class ScriptFormat implements Format {
  private static final Pattern ASSIGNMENT = Pattern.compile("([A-Za-z_]\\w*)=(.*)");
  private static final Set<String> CONTROL_FLOW =
      Set.of("for", "while", "until", "if", "case", "function", "eval", "source", ".", "{", "(");

  @Override
  public String id() {
    return "i2c-tools";
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    return TextInput.head(source).stream()
        .anyMatch(line -> !isComment(line.strip()) && I2cTools.CALL.matcher(line).find());
  }

  @Override
  public Recording open(Source source, InputOptions options) throws IOException {
    Input input = new Input(source, options);
    I2cSink.Feeder feeder =
        ShellTrace.isTrace(TextInput.head(source))
            ? sink -> new ShellTrace(input, sink).feed()
            : sink -> feed(input, sink);
    return DecodedRecording.whole(I2cSurvey.ofSevenBits(input, feeder).capture(feeder));
  }

  private static boolean isComment(String line) {
    return line.startsWith("#") || line.startsWith("//");
  }

  private static void feed(Input input, I2cSink sink) throws IOException {
    long firstSkipped = 0;
    long lastSkipped = 0;
    boolean exited = false;
    try (TextInput text = input.text()) {
      ShellWords shell = new ShellWords(text);
      for (List<String> words = shell.next(); words != null; words = shell.next()) {
        List<String> command = words.stream().dropWhile(I2cTools::isPrefix).toList();
        if (command.isEmpty()) {
          continue;
        }
        if ((exited || !follow(command, shell, text, sink)) && text.line() != lastSkipped) {
          lastSkipped = text.line();
          firstSkipped = firstSkipped == 0 ? lastSkipped : firstSkipped;
          input.skip(lastSkipped);
        }
        exited |= command.get(0).equals("exit");
      }
    }
    if (firstSkipped > 0) {
      input.note("other commands are passed over, the first on line " + firstSkipped);
    }
  }

  /** Returns whether the command's effect on the bus is known. */
  private static boolean follow(
      List<String> command, ShellWords shell, TextInput text, I2cSink sink)
      throws BadInputException {
    Matcher assignment = ASSIGNMENT.matcher(command.get(0));
    if (assignment.matches() && command.size() == 1) {
      shell.define(assignment.group(1), assignment.group(2));
      return true;
    }
    String name = I2cTools.nameOf(command);
    if (I2cTools.follow(command, text, sink) || I2cTools.HARMLESS.contains(name)) {
      return true;
    }
    if (CONTROL_FLOW.contains(name)
        || command.stream().limit(2).anyMatch(word -> word.contains("()"))
        || I2cTools.CALL.matcher(String.join(" ", command)).find()) {
      throw text.error(Excerpt.quoted(name) + ShellWords.NEEDS_A_SHELL);
    }
    return false;
  }
}
