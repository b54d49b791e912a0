package dev.oledemu.vectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.oledemu.model.Finding;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.testing.Golden;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Real drivers' traffic and users' mistakes, which are not ours to ship. */
class ReferenceTest {
  private static List<Path> logs(String folder) throws IOException {
    String reference = System.getProperty("oledemu.reference", "");
    assumeTrue(!reference.isEmpty(), "no -Doledemu.reference folder");
    return Logs.in(Path.of(reference, folder));
  }

  @TestFactory
  Stream<DynamicTest> aWorkingDriverShowsItsPictureAndGetsOnlyNotes() throws IOException {
    return logs("recordings").stream()
        .map(
            log ->
                dynamicTest(
                    log.getFileName().toString(),
                    () ->
                        assertThat(Logs.verify(log).findings())
                            .allMatch(finding -> finding.severity() == Severity.NOTE)));
  }

  @TestFactory
  Stream<DynamicTest> aMistakeIsFoundAndItsRepairIsNot() throws IOException {
    return logs("faults").stream()
        .filter(log -> !log.toString().endsWith(".fixed.oledlog"))
        .map(log -> dynamicTest(log.getFileName().toString(), () -> checkFault(log)));
  }

  private static void checkFault(Path log) throws IOException {
    Rule rule = Rule.withId(Logs.comment(log, "Finding")).orElseThrow();
    Path fixed = Path.of(log.toString().replace(".oledlog", ".fixed.oledlog"));

    assertThat(findings(log))
        .anyMatch(finding -> finding.rule() == rule && finding.severity() != Severity.NOTE);
    assertThat(findings(fixed))
        .allMatch(finding -> finding.rule() != rule && finding.severity() == Severity.NOTE);
  }

  private static List<Finding> findings(Path log) throws IOException {
    return (Files.exists(Logs.pictureOf(log)) ? Logs.verify(log) : Golden.replay(log)).findings();
  }
}
