package dev.oledemu.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.cli.Launched;
import dev.oledemu.model.Operation;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import org.junit.jupiter.api.Test;

class FindingsJsonTest {
  @Test
  void everyOperationHasANameThatTheManualLists() throws IOException {
    assertThat(new HashSet<Class<?>>(FindingsJson.OPERATIONS.keySet()))
        .containsExactlyInAnyOrder(Operation.class.getPermittedSubclasses());
    assertThat(Files.readString(Launched.ROOT.resolve("docs/diagnosis.md")))
        .contains(
            FindingsJson.OPERATIONS.values().stream().map(name -> "\n| `" + name + "` |").toList());
  }
}
