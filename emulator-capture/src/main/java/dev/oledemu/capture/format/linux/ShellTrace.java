package dev.oledemu.capture.format.linux;

import dev.oledemu.capture.bytes.CopiedText;
import dev.oledemu.capture.bytes.I2cSink;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.model.BadInputException;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One pass over the output of {@code bash -x}: each command that ran, already expanded, after a
 * plus sign for each level of nesting. Loops and functions need no following, as their commands are
 * traced too.
 */
final class ShellTrace {
  /** Bash and dash put a blank after the signs, and zsh the script's name and line. */
  private static final Pattern TRACED = Pattern.compile("\\s*+\\+++(?:\\S{1,200}[>:])? ");

  private static final Pattern ASSIGNMENT = Pattern.compile("[A-Za-z_]\\w*+[+\\[=]");
  private static final Pattern FAILURE =
      Pattern.compile("Error: |.{0,200}i2c(?:set|transfer): (?:command )?not found");
  private static final Set<String> SYNTAX =
      Set.of(
          "for",
          "case",
          "select",
          "[",
          "[[",
          "((",
          "test",
          ":",
          "false",
          "local",
          "declare",
          "shift",
          "return",
          "break",
          "continue",
          "eval",
          "read",
          "let",
          "trap");

  private final Input input;
  private final I2cSink sink;

  /** A command with a call among its arguments. If it is a function, the call itself follows. */
  private String wrapper = "";

  private long wrapperLine;

  ShellTrace(Input input, I2cSink sink) {
    this.input = input;
    this.sink = sink;
  }

  static boolean isTrace(List<String> head) {
    return head.stream()
        .anyMatch(line -> TRACED.matcher(line).lookingAt() && I2cTools.CALL.matcher(line).find());
  }

  void feed() throws IOException {
    input.forEachLine((line, text) -> line(CopiedText.plain(line), text));
    settleWrapper(false);
  }

  private void line(String line, TextInput text) throws BadInputException {
    Matcher traced = TRACED.matcher(line);
    if (traced.lookingAt()) {
      command(words(line.substring(traced.end()), text), text);
    } else if (FAILURE.matcher(line).lookingAt()) {
      input.note("a call failed, so the display may not have got its bytes; see its error");
      input.lose(text.line());
    } else if (!line.isBlank()) {
      input.skip(text.line());
    }
  }

  private void command(List<String> words, TextInput text) throws BadInputException {
    List<String> command = words.stream().dropWhile(ShellTrace::isPrefix).toList();
    if (command.isEmpty()) {
      return;
    }
    String name = I2cTools.nameOf(command);
    if (SYNTAX.contains(name) || I2cTools.HARMLESS.contains(name) || isAssignment(command)) {
      return;
    }
    String whole = String.join(" ", command);
    Matcher call = I2cTools.CALL.matcher(whole);
    boolean hasCall = call.find();
    if (hasCall) {
      settleWrapper(wrapper.endsWith(whole.substring(call.start())));
    }
    if (text.isUnterminated() && whole.matches(".{0,999} 0x\\p{XDigit}")) {
      throw text.error("the last number may be incomplete");
    }
    if (I2cTools.follow(command, text, sink)) {
      return;
    }
    if (hasCall) {
      wrapper = whole;
      wrapperLine = text.line();
    } else {
      input.skip(text.line());
    }
  }

  /** A program such as xargs or ssh runs the call out of the trace's sight. */
  private void settleWrapper(boolean callFollows) {
    if (!wrapper.isEmpty() && !callFollows) {
      input.lose(wrapperLine);
    }
    wrapper = "";
  }

  private static boolean isAssignment(List<String> command) {
    return ASSIGNMENT.matcher(command.get(0)).lookingAt();
  }

  /** Includes the place that a changed PS4 prints, such as {@code init.sh:12:}. */
  private static boolean isPrefix(String word) {
    return I2cTools.isPrefix(word) || (word.length() > 1 && word.endsWith(":"));
  }

  /** No argument of the tools holds a blank, so quotes only need to go. */
  private static List<String> words(String line, TextInput text) throws BadInputException {
    String[] words = line.replace("'", "").strip().split("[\\s\\h]+", ShellWords.MAX_WORDS + 1);
    if (words.length > ShellWords.MAX_WORDS) {
      throw text.error(ShellWords.TOO_MANY_WORDS);
    }
    return List.of(words);
  }
}
