package dev.oledemu.cli.manual;

import dev.oledemu.Panel;
import dev.oledemu.capture.Capture;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import dev.oledemu.model.Rule;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The completion script for bash and zsh. Options get their values here rather than where they are
 * declared, so that an ordinary run does not pay for the lists.
 */
final class Completion {
  private Completion() {}

  /** It changes the options of the command line that it is given. */
  static String script(CommandLine root) {
    for (CommandLine each : root.getSubcommands().values()) {
      CommandSpec command = each.getCommandSpec();
      for (OptionSpec option : List.copyOf(command.options())) {
        List<String> values = values(option.paramLabel());
        if (!values.isEmpty()) {
          command.remove(option);
          command.addOption(option.toBuilder().completionCandidates(values).build());
        }
      }
      for (PositionalParamSpec parameter : List.copyOf(command.positionalParameters())) {
        command.remove(parameter);
        command.addPositional(completed(parameter, root));
      }
    }
    return AutoComplete.bash(root.getCommandName(), root);
  }

  /** Inputs are strings, so that "-" can be one, but picocli offers files only for a path. */
  private static PositionalParamSpec completed(PositionalParamSpec parameter, CommandLine root) {
    PositionalParamSpec.Builder builder =
        PositionalParamSpec.builder()
            .paramLabel(parameter.paramLabel())
            .index(parameter.isMultiValue() ? "0..*" : "0");
    return parameter.paramLabel().equals("COMMAND")
        ? builder.completionCandidates(root.getSubcommands().keySet()).build()
        : builder.type(Path.class).build();
  }

  private static List<String> values(String label) {
    return switch (label) {
      case "PANEL" -> Panel.names();
      case "CHIP" -> Arrays.stream(Chip.values()).map(Chip::id).toList();
      case "BUS" -> Arrays.stream(Bus.values()).map(Bus::id).toList();
      case "FORMAT" -> Capture.formats();
      case "RULE" -> Arrays.stream(Rule.values()).map(Rule::id).toList();
      default -> label.contains("|") ? List.of(label.split("\\|")) : List.of();
    };
  }
}
