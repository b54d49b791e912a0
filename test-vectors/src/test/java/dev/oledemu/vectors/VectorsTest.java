package dev.oledemu.vectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.oledemu.Display;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.log.LogReader;
import dev.oledemu.model.Chip;
import dev.oledemu.model.ListingEntry;
import dev.oledemu.replay.Choices;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs every vector. A new one needs only its two files. */
class VectorsTest {
  @TestFactory
  Stream<DynamicTest> holds() throws IOException {
    return Logs.in(Logs.VECTORS).stream()
        .map(log -> dynamicTest(Logs.VECTORS.relativize(log).toString(), () -> Logs.verify(log)));
  }

  @Test
  void aVectorThatMakesAClaimSaysHowItIsKnown() throws IOException {
    for (Path log : Logs.in(Logs.VECTORS)) {
      if (!Logs.comment(log, "Claim").isEmpty()) {
        assertThat(Logs.comment(log, "Source")).as(log.toString()).isNotEmpty();
        assertThat(Logs.comment(log, "Known"))
            .as(log.toString())
            .isIn("datasheet", "reported", "drivers", "assumed");
      }
    }
  }

  /** Every opcode of a pair or a group of four, and one of a longer range such as 40h to 7Fh. */
  @ParameterizedTest
  @EnumSource(Chip.class)
  void everyCommandIsExercised(Chip chip) throws IOException {
    Set<Integer> sent = opcodesSentTo(chip);
    for (Command command : ChipSpec.of(chip).commands()) {
      List<Integer> opcodes =
          IntStream.range(0, 256)
              .filter(value -> (value & ~command.opcodeMask()) == command.opcode())
              .boxed()
              .toList();
      if (opcodes.size() <= 4) {
        assertThat(sent).as(command.name()).containsAll(opcodes);
      } else {
        assertThat(sent).as(command.name()).containsAnyElementsOf(opcodes);
      }
    }
  }

  private static Set<Integer> opcodesSentTo(Chip chip) throws IOException {
    Set<Integer> sent = new HashSet<>();
    for (Path log : Logs.in(Logs.VECTORS.resolve(chip.id()))) {
      LogReader reader =
          new LogReader(log.toString(), new StringReader(Files.readString(log)), null);
      Display display =
          Choices.NONE
              .display(reader.header(), log.toString(), log.getParent())
              .checks(false)
              .build();
      display
          .monitor()
          .onListing(
              entry -> {
                if (entry.kind() == ListingEntry.Kind.COMMAND) {
                  sent.add(entry.words().get(0));
                }
              });
      reader.play(display.traffic(), expectation -> {});
    }
    return sent;
  }
}
