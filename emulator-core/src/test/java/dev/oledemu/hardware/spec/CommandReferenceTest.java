package dev.oledemu.hardware.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.model.Chip;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Keeps docs/commands in step with the tables. Run with -Doledemu.update=true to rewrite it. */
class CommandReferenceTest {
  @ParameterizedTest
  @EnumSource(Chip.class)
  void theManualIsUpToDate(Chip chip) throws IOException {
    Path page = Path.of(System.getProperty("oledemu.root"), "docs", "commands", chip.id() + ".md");
    String generated = new CommandReference(ChipSpec.of(chip)).markdown();
    if (Boolean.getBoolean("oledemu.update")) {
      Files.writeString(page, generated);
    }

    assertThat(page).content().as("run the tests with -Doledemu.update=true").isEqualTo(generated);
  }

  @ParameterizedTest
  @EnumSource(Chip.class)
  void noTwoCommandsShareAnOpcodeAndEveryFieldBitIsNamed(Chip chip) {
    ChipSpec spec = ChipSpec.of(chip);
    for (Command command : spec.commands()) {
      int parameter = command.length() > 1 ? command.parameters().get(0).ones() : 0;
      assertThat(spec.command(command.opcode() | command.opcodeMask(), parameter))
          .isSameAs(command);
      assertThat(spec.command(command.opcode(), parameter)).isSameAs(command);
      int letters =
          command.parameters().stream()
              .mapToInt(pattern -> pattern.text().replaceAll("[01*]", "").length())
              .sum();
      int fieldBits =
          command.fields().stream().mapToInt(field -> Integer.bitCount(field.mask())).sum();
      assertThat(fieldBits)
          .as(command.name())
          .isEqualTo(letters + Integer.bitCount(command.opcodeMask()));
      assertThat(command.parameters()).allMatch(pattern -> pattern.text().length() == 8);
    }
  }
}
