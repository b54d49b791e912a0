package dev.oledemu.cli;

import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts the commands and options into groups, for {@code --help} and the man pages. */
public final class Help {
  /**
   * A heading, and what stands under it.
   *
   * @param heading without a colon
   * @param names of commands, or the longest names of options
   */
  public record Group(String heading, List<String> names) {}

  public static final List<Group> COMMANDS =
      List.of(
          new Group("See the panel", List.of("run", "replay", "compare")),
          new Group("Find the fault", List.of("check", "fix", "decode", "info")),
          new Group("Test and keep", List.of("verify", "convert")),
          new Group("Look up", List.of("panels", "help")));

  private static final List<Group> SHARED_OPTIONS =
      List.of(
          new Group(
              "The display",
              List.of(
                  "--chip",
                  "--panel",
                  "--bus",
                  "--address",
                  "--vcc",
                  "--fosc",
                  "--on-delay",
                  "--ram",
                  "--start",
                  "--rotate")),
          new Group(
              "The input",
              List.of("--at", "--pins", "--input-format", "--glitch", "--sample-rate")));

  private Help() {}

  /** A command's own options, and then the shared ones, under their headings. */
  public static Map<String, List<OptionSpec>> options(CommandSpec command) {
    Map<String, List<OptionSpec>> groups = new LinkedHashMap<>();
    List<OptionSpec> own = new ArrayList<>(command.options());
    groups.put("Options", own);
    for (Group group : SHARED_OPTIONS) {
      List<OptionSpec> members =
          own.stream().filter(option -> group.names().contains(option.longestName())).toList();
      own.removeAll(members);
      if (!members.isEmpty()) {
        groups.put(group.heading(), members);
      }
    }
    return groups;
  }

  public static String summary(CommandSpec command) {
    return command.usageMessage().header()[0];
  }

  static void arrange(CommandLine line) {
    line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, Help::optionList);
    line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING, help -> "");
    line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, Help::commandList);
    line.getSubcommands().values().forEach(Help::arrange);
  }

  /** One line on what is wrong with the arguments. */
  static String complaint(CommandLine.ParameterException problem) {
    CommandSpec command = problem.getCommandLine().getCommandSpec();
    String advice = " (see '" + command.qualifiedName() + " --help')";
    if (problem instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (word.startsWith("-")) {
        String option = word.split("=", 2)[0];
        return ("Unknown option '"
                    + option
                    + "'; "
                    + Text.suggestion(option, command.optionsMap().keySet()))
                .strip()
                .replaceFirst(";$", "")
            + advice;
      }
      if (command.parent() == null) {
        return unknownCommand(word);
      }
    }
    return problem.getMessage() + advice;
  }

  static List<String> commandNames() {
    return COMMANDS.stream().flatMap(group -> group.names().stream()).toList();
  }

  static String unknownCommand(String name) {
    return name.contains(".")
        ? "put a command before the file, as in 'oledemu replay " + name + "'"
        : Text.unknown("command", name, commandNames());
  }

  private static String optionList(CommandLine.Help help) {
    StringBuilder text = new StringBuilder();
    options(help.commandSpec())
        .forEach(
            (heading, options) ->
                text.append("%n%s:%n".formatted(heading))
                    .append(help.optionListExcludingGroups(options)));
    return text.toString();
  }

  private static String commandList(CommandLine.Help help) {
    Map<String, CommandLine> commands = help.commandSpec().subcommands();
    StringBuilder text = new StringBuilder();
    for (Group group : commands.isEmpty() ? List.<Group>of() : COMMANDS) {
      text.append("%n%s:%n".formatted(group.heading()));
      for (String name : group.names()) {
        Optional.ofNullable(commands.get(name))
            .ifPresent(
                each -> text.append("  %-9s%s%n".formatted(name, summary(each.getCommandSpec()))));
      }
    }
    return text.toString();
  }
}
