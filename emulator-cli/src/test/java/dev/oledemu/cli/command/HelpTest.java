package dev.oledemu.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.cli.Main;
import dev.oledemu.cli.io.Console;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class HelpTest {
  static List<String> commands() {
    return List.copyOf(Main.commandLine(Console.silent()).getSubcommands().keySet());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void eachCommandHasTwoExamplesThatParse(String command) {
    String help = Run.of("help", command).out();

    assertThat(help).isEqualTo(Run.of(command, "--help").out());
    assertThat(help.lines()).allMatch(line -> line.length() <= 80);
    assertThat(Run.of("help").out()).contains("\n  " + command + " ");
    List<String> examples = help.substring(help.indexOf("\nExamples:\n")).lines().skip(2).toList();
    assertThat(examples).hasSize(2);
    for (String example : examples) {
      CommandLine line = Main.commandLine(Console.silent());
      String[] words = example.replace("  oledemu ", "").replaceFirst(" \\|.*", "").split(" ");
      assertThat(line.parseArgs(words).subcommand().commandSpec().name()).isEqualTo(command);
    }
  }

  @Test
  void optionsStandInGroups() {
    assertThat(Run.of("replay", "--help").out())
        .containsSubsequence(
            "\nOptions:\n", "--output", "\nThe display:\n", "--panel", "\nThe input:\n", "--pins");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "chekc a.sr, did you mean 'check'?",
        "help repaly, did you mean 'replay'?",
        "check - --expct a.png, did you mean '--expect'?",
        "info - --chip ssd1360, did you mean 'ssd1306'?",
        "info - --panel ssd1306-128x46, did you mean 'ssd1306-128x64'?",
        "info - --bus 12c, did you mean 'i2c'?",
        "check --explain charge-pump-of, did you mean 'charge-pump-off'?",
        "check - --ignore taering, did you mean 'tearing'?",
        "boot.sr, 'oledemu replay boot.sr'",
        "frobnicate, unknown command 'frobnicate'; use one of"
      })
  void aTypoGetsASuggestion(String words, String message) {
    Run.withInput("reset\n", (Object[]) words.split(" ")).assertRefused(message);
  }
}
