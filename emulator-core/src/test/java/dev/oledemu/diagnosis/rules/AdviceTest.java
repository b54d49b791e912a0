package dev.oledemu.diagnosis.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Art;
import dev.oledemu.Panel;
import dev.oledemu.Script;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Change;
import dev.oledemu.model.Chip;
import dev.oledemu.model.Edit;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Plays every rule's cases on every chip, and reads the advice with that chip's table. */
class AdviceTest {
  /** Bytes that the advice tells the user to send, or names as a landmark. */
  private static final Pattern COMMANDS =
      Pattern.compile(
          "(?:[Ii]nsert|[Ss]end|sending|with|as in|window|before|after|then|and) ((?:[0-9A-F]{2}\\b ?+)++)(?!data|byte|earlier|for data|for commands|us|ms|\\.\\d)");

  @ParameterizedTest
  @EnumSource(Chip.class)
  void namesOnlyWhatTheChipHas(Chip chip) throws IOException {
    ChipSpec spec = ChipSpec.of(chip);
    Set<Rule> heard = EnumSet.noneOf(Rule.class);
    int commands = 0;
    for (String statements : onChip(chip)) {
      for (Finding finding : new Script(statements).play().findings()) {
        heard.add(finding.rule());
        for (List<Integer> bytes : commandsIn(finding)) {
          commands++;
          assertThat(spec.parse(bytes)).as("%s", finding).allMatch(each -> each.command() != null);
        }
        for (AddressMode mode : AddressMode.values()) {
          assertThat(
                  spec.addressModes().stream().anyMatch(own -> own.label().equals(mode.label()))
                      || !finding.fix().contains(mode.label() + " mode"))
              .as("%s", finding)
              .isTrue();
        }
      }
    }
    assertThat(heard).hasSizeGreaterThan(25);
    assertThat(commands).isGreaterThan(50);
  }

  /**
   * The cases with the chip's commonest panel in place of their own, and a frame in each other
   * layout.
   */
  private static List<String> onChip(Chip chip) {
    Panel panel = Panel.of(chip);
    String columnOrder = Logs.MONO + Art.pages(Art.byColumns());
    return Stream.concat(RulesTest.cases().map(Case::guilty), Stream.of(columnOrder))
        .filter(statements -> !statements.contains("i2c") || panel.buses().contains(Bus.I2C))
        .map(
            statements ->
                "panel " + panel + ";" + statements.replaceAll("(panel|chip) [\\w-]+;", ""))
        .distinct()
        .toList();
  }

  /**
   * What its edit inserts, and what its words name. An edit that only alters a parameter inserts
   * the whole command.
   */
  private static List<List<Integer>> commandsIn(Finding finding) {
    List<List<Integer>> all = new ArrayList<>();
    for (Change change : finding.edit().map(Edit::changes).orElse(List.of())) {
      if (change.operation() instanceof Operation.Replace replace
          && !replace.inserted().isEmpty()) {
        all.add(replace.inserted());
      }
    }
    Matcher named =
        COMMANDS.matcher(
            finding
                .fix()
                .replaceAll(
                    "(start the transfer with|after its own|starts with|control byte|commands after|data after) [04]0",
                    ""));
    while (named.find()) {
      all.add(
          Arrays.stream(named.group(1).strip().split(" "))
              .map(hex -> Integer.parseInt(hex, 16))
              .toList());
    }
    return all;
  }
}
