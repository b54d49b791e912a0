package dev.oledemu.slips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.oledemu.Panel;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures in docs/diagnosis.md. {@code -Doledemu.rounds=N} makes a longer trial. */
class SlipsTest {
  private static final int ROUNDS = Integer.getInteger("oledemu.rounds", 1);

  /** The chips with 64 lines and those with 128 are held to the same rates, each by themselves. */
  @ParameterizedTest
  @ValueSource(ints = {64, 128})
  void inOurOwnTrafficForEveryPanel(int lines) throws IOException {
    Trial trial = new Trial();
    Random random = new Random(1);
    for (String name : Panel.names()) {
      Panel panel = Panel.named(name);
      for (int style = 0;
          style < 4 && ChipSpec.of(panel.chip()).geometry().coms() == lines;
          style++) {
        Bus bus = style < 2 && panel.buses().contains(Bus.I2C) ? Bus.I2C : Bus.SPI4;
        String log = PlainDriver.log(panel, bus, style % 2 == 0, random);
        assertThat(Trial.findings(name, log))
            .as(name)
            .allMatch(each -> each.severity() == Severity.NOTE);
        // The larger chips have fewer panels.
        trial.run(name + "-" + style, log, lines / 64 * ROUNDS);
      }
    }
    assertGood(trial);
  }

  @ParameterizedTest
  @CsvSource({"recordings, 1", "more-chips, 3"})
  void inTheTrafficOfRealDrivers(String folder, int times) throws IOException {
    String reference = System.getProperty("oledemu.reference", "");
    assumeTrue(!reference.isEmpty(), "no -Doledemu.reference folder");
    Trial trial = new Trial();
    try (Stream<Path> files = Files.list(Path.of(reference, folder))) {
      for (Path log :
          files.filter(file -> file.toString().endsWith(".oledlog")).sorted().toList()) {
        String text = Files.readString(log);
        // A script knows D/C# only from a statement's head.
        if (!text.contains("\nspi3 ") && isRight(text)) {
          trial.run(log.getFileName().toString(), text, times * ROUNDS);
        }
      }
    }
    assertGood(trial);
  }

  private static boolean isRight(String log) throws IOException {
    return Trial.findings("log", log).stream().allMatch(each -> each.severity() == Severity.NOTE);
  }

  private static void assertGood(Trial trial) {
    System.out.println(
        trial
            + "\nALL BUT CUT_DATA: "
            + trial.total(EnumSet.complementOf(EnumSet.of(Slip.CUT_DATA))));
    Trial.Score all = trial.total(EnumSet.allOf(Slip.class));
    assertThat(all.broken()).isGreaterThan(100);
    assertThat(100 * all.flagged()).as("%s", trial).isGreaterThanOrEqualTo(95 * all.broken());
    assertThat(all.misled()).as("%s", trial).isZero();
    assertThat(100 * all.confirmed())
        .as("%s", trial)
        .isGreaterThanOrEqualTo(80 * all.mendedBlind());
    Trial.Score mendable = trial.total(EnumSet.complementOf(EnumSet.of(Slip.CUT_DATA)));
    assertThat(100 * mendable.mended())
        .as("%s", trial)
        .isGreaterThanOrEqualTo(90 * mendable.broken());
  }
}
