package dev.oledemu.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.cli.Launched;
import dev.oledemu.cli.Main;
import dev.oledemu.cli.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

class ManualTest {
  @Test
  void everyOptionIsInItsPageAndInTheCompletion(@TempDir Path share) throws IOException {
    Manual.main(new String[] {share.toString(), "1.2.3", "2026-01-02T03:04:05Z"});

    String completion = Files.readString(share.resolve("bash-completion/completions/oledemu"));
    String index = unescaped(share.resolve("man/man1/oledemu.1"));
    assertThat(index).startsWith(".TH OLEDEMU 1 2026-01-02 \"oledemu 1.2.3\"");
    for (CommandLine command : Main.commandLine(Console.system()).getSubcommands().values()) {
      String name = "oledemu-" + command.getCommandName();
      String page = unescaped(share.resolve("man/man1/" + name + ".1"));
      assertThat(index).contains(name);
      assertThat(page)
          .contains(".SH EXAMPLES", command.getCommandSpec().usageMessage().footer()[1].strip());
      for (OptionSpec option : command.getCommandSpec().options()) {
        if (!option.hidden()) {
          assertThat(page).contains(option.names());
          assertThat(completion).contains(option.names());
        }
      }
    }
  }

  @Test
  void theCompletionOffersValuesAsTheHelpSpellsThem() {
    assertThat(Completion.script(Main.commandLine(Console.system())))
        .contains(
            "\"ssd1306-72x40\"", "\"ssd1331\"", "\"8080-16\"", "\"charge-pump-off\"", "\"json\"")
        .doesNotContain("\"JSON\"");
  }

  @ParameterizedTest
  @CsvSource({
    "replay bo, boot.sr",
    "check --notes a.sr bo, boot.sr",
    "run sk, sketch.hex",
    "help repl, replay",
    "info x --chip sh, sh1106 sh1107"
  })
  void bashCompletes(String typed, String offered, @TempDir Path folder) throws Exception {
    Launched.needs("bash 4 or later", "bash -c 'type compopt'");
    Files.writeString(
        folder.resolve("completion"), Completion.script(Main.commandLine(Console.system())));
    String script =
        """
        touch boot.sr sketch.hex; bash -c '. ./completion; compopt() { :; }
        COMP_LINE="oledemu %s"; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_oledemu; echo "${COMPREPLY[@]}"'""";

    assertThat(Launched.shell(folder, script.formatted(typed)).out().strip()).isEqualTo(offered);
  }

  @Test
  void descriptionsStayText() {
    CommandSpec command = CommandSpec.create().name("x");
    command.usageMessage().header("Does x.");
    command.addOption(OptionSpec.builder("--in").description(".sr or C:\\f, 'raw', 5 µs").build());

    assertThat(ManPage.of(command, new ManPage.Edition("1", "2026-01-02")))
        .contains(".TP\n\\fB\\-\\-in\\fR\n\\&.sr or C:\\ef, \\(aqraw\\(aq, 5 \\[u00B5]s\n");
  }

  private static String unescaped(Path page) throws IOException {
    return Files.readString(page).replace("\\-", "-");
  }
}
