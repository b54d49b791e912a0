package dev.oledemu.cli.manual;

import dev.oledemu.cli.Help;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * One command's man page, in roff. picocli's own generator writes AsciiDoc, whose converter would
 * bring a Ruby runtime into the build.
 */
final class ManPage {
  /** What the foot of each page says. */
  record Edition(String version, String date) {}

  private final CommandSpec command;
  private final StringBuilder roff = new StringBuilder();

  private ManPage(CommandSpec command) {
    this.command = command;
  }

  static String name(CommandSpec command) {
    return command.qualifiedName("-");
  }

  static String of(CommandSpec command, Edition edition) {
    ManPage page = new ManPage(command);
    page.head(edition);
    page.commands();
    page.arguments();
    page.closingSections();
    return page.roff.toString();
  }

  private void head(Edition edition) {
    String title = escape(name(command).toUpperCase(Locale.ROOT));
    String product = command.root().name() + " " + edition.version();
    line(".TH " + title + " 1 " + edition.date() + " \"" + product + "\" \"User Commands\"");
    // Options and file names must be neither hyphenated nor stretched.
    line(".nh");
    line(".ad l");
    line(".SH NAME");
    String summary = Help.summary(command).replaceFirst("\\.$", "");
    line(escape(name(command)) + " \\- " + escape(summary));
    line(".SH SYNOPSIS");
    line(bold(command.qualifiedName()));
    line(
        command.subcommands().isEmpty()
            ? "[\\fIOPTIONS\\fR]"
            : "\\fICOMMAND\\fR [\\fIOPTIONS\\fR]");
    for (PositionalParamSpec parameter : command.positionalParameters()) {
      line(label(parameter));
    }
    line(".SH DESCRIPTION");
    text(Help.summary(command) + " " + description(command));
  }

  private void commands() {
    if (!command.subcommands().isEmpty()) {
      line(".SH COMMANDS");
      for (Help.Group group : Help.COMMANDS) {
        line(".SS \"" + group.heading() + "\"");
        for (String name : group.names()) {
          item(
              bold(name),
              Help.summary(
                  Objects.requireNonNull(command.subcommands().get(name)).getCommandSpec()));
        }
      }
    }
  }

  private void arguments() {
    line(".SH OPTIONS");
    for (PositionalParamSpec parameter : command.positionalParameters()) {
      item(label(parameter), String.join(" ", parameter.description()));
    }
    Help.options(command)
        .forEach(
            (heading, options) -> {
              if (!heading.equals("Options")) {
                line(".SS \"" + heading + "\"");
              }
              options.forEach(this::option);
            });
  }

  private void option(OptionSpec option) {
    String names =
        Arrays.stream(option.names()).map(ManPage::bold).collect(Collectors.joining(", "));
    String value = option.arity().max() == 0 ? "" : " " + label(option);
    item(names + value, String.join(" ", option.description()));
  }

  private void closingSections() {
    CommandSpec root = command.root();
    line(".SH EXAMPLES");
    line(".nf");
    Arrays.stream(command.usageMessage().footer()).forEach(this::text);
    line(".fi");
    line(".SH \"EXIT STATUS\"");
    root.usageMessage().exitCodeList().forEach((code, meaning) -> item(bold(code), meaning));
    if (command.parent() == null) {
      line(".SH ENVIRONMENT");
      item(bold("JAVA_HOME"), "The Java to run, 17 or later. Default: java on the PATH.");
      item(
          bold("OLEDEMU_GRAPHICS"),
          "kitty, iterm2, sixel or text. Default: what the terminal has.");
      item(bold("JAVA_OPTS"), "Options for Java, such as -Xmx1g.");
    }
    line(".SH \"SEE ALSO\"");
    line(
        command.parent() != null
            ? reference(root)
            : root.subcommands().values().stream()
                .map(each -> reference(each.getCommandSpec()))
                .collect(Collectors.joining(",\n")));
  }

  private void item(String term, String meaning) {
    line(".TP");
    line(term);
    text(meaning);
  }

  /** The empty character in front keeps a leading full stop from being taken for a request. */
  private void text(String text) {
    text.lines().forEach(each -> line(each.isBlank() ? ".sp" : "\\&" + escape(each.strip())));
  }

  private void line(String line) {
    roff.append(line).append('\n');
  }

  private static String description(CommandSpec command) {
    return String.join(" ", command.usageMessage().description()).formatted();
  }

  private static String label(ArgSpec argument) {
    String repeat = argument.splitRegex().isEmpty() ? "..." : "[" + argument.splitRegex() + "...]";
    return "\\fI"
        + escape(argument.paramLabel())
        + "\\fR"
        + (argument.isMultiValue() ? repeat : "");
  }

  private static String reference(CommandSpec command) {
    return bold(name(command)) + "(1)";
  }

  private static String bold(String text) {
    return "\\fB" + escape(text) + "\\fR";
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int next : text.codePoints().toArray()) {
      escaped.append(
          switch (next) {
            case '\\' -> "\\e";
            case '-' -> "\\-";
            case '\'' -> "\\(aq";
            default -> next < 0x7F ? Character.toString(next) : "\\[u%04X]".formatted(next);
          });
    }
    return escaped.toString();
  }
}
