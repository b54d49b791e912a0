package dev.oledemu.diagnosis.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.Art;
import dev.oledemu.Script;
import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.diagnosis.mend.Changes;
import dev.oledemu.diagnosis.mend.Fix;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Site;
import dev.oledemu.hardware.bus.BusInterface;
import dev.oledemu.hardware.catalog.PanelSpec;
import dev.oledemu.hardware.catalog.Panels;
import dev.oledemu.hardware.catalog.UsualSetup;
import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.chip.DriveDecoder;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Change;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the engine promises to a rule, shown with rules that are made for the test. */
class ChecksTest {
  private static final Site SITE = new Site(0, 0, Span.words(0, 1));

  private static List<Suspicion> folded(Stream<Mistake> all) {
    Mistakes mistakes = new Mistakes(Rule.SHORT_UPDATE, 0);
    all.forEach(mistakes::add);
    List<Suspicion> suspicions = new ArrayList<>();
    mistakes.foldInto(suspicions, true);
    return suspicions;
  }

  private static Mistake mistake() {
    return Mistake.warning(SITE, "Cause.", "Symptom.");
  }

  @Test
  void fixesAreJoinedByTheirNamesInAnyOrder() {
    Mistake first =
        mistake()
            .orFix("drop", "", List.of(Changes.drop(10, 1)))
            .orFix("pad", "", List.of(Changes.blanks(10, 1)));
    Mistake second =
        mistake()
            .orFix("pad", "", List.of(Changes.blanks(30, 1)))
            .orFix("drop", "", List.of(Changes.drop(20, 1)));
    assertThat(folded(Stream.of(first, second)).get(0).fixes())
        .extracting(Fix::changes)
        .containsExactly(
            List.of(new Change(10, 2, 10, new Operation.Drop(1))),
            List.of(new Change(10, 2, 20, new Operation.Blanks(1))));
  }

  @Test
  void twoFixesCannotShareAName() {
    assertThatThrownBy(() -> mistake().fix("", Changes.drop(1, 1)).fix("", Changes.drop(2, 1)))
        .hasMessageContaining("two fixes");
  }

  @Test
  void tooManyUnevenChangesLeaveOnlyAdvice() {
    Suspicion suspicion =
        folded(
                LongStream.range(0, 20_000)
                    .mapToObj(i -> mistake().fix("Mend it.", Changes.drop(i * i, 1))))
            .get(0);
    assertThat(suspicion.fixes()).isEmpty();
    assertThat(suspicion.finding().fix())
        .isEqualTo("Leave out 1 byte. Mend it. Do the like in each case.");
  }

  @Test
  void aDoubtfulMistakeIsMendedButNeitherCountedNorShown() {
    Mistake doubtful = Mistake.error(SITE, "Perhaps.", "").doubtful().fix("", Changes.drop(1, 1));
    assertThat(folded(Stream.of(doubtful))).isEmpty();
    Finding finding =
        folded(Stream.of(doubtful, mistake().fix("", Changes.drop(5, 1)))).get(0).finding();
    assertThat(finding)
        .extracting(Finding::message, Finding::count, Finding::fix)
        .containsExactly("Cause.", 1L, "Leave out 1 byte (2 times).");
  }

  @Test
  void aFrameInManyTransfersIsHeardOnce() throws IOException {
    PanelSpec panel = Panels.named("ssd1306-128x64").orElseThrow();
    Controller chip =
        new Controller(panel.chipSpec(), Bus.I2C, DriveDecoder.INTERNAL_OSCILLATOR, 0);
    BusInterface bus = new BusInterface(chip, Bus.I2C, 0x3C);
    Checks checks = new Checks(chip, bus, new PanelState(chip, panel, new UsualSetup(panel)));
    List<String> heard = new ArrayList<>();
    checks.add(
        Rule.SHORT_UPDATE,
        (Check.OnUpdate) (update, found) -> heard.add(update.shape() + " " + update.words()));
    checks.add(
        Rule.SPLIT_TRANSFER,
        (Check.OnTransfer) (transfer, found) -> heard.add("transfer of " + transfer.length()));
    checks.watch(bus);
    new Script("i2c 3C 00 20 00;" + Art.transfers(Art.frame(), 16, "40") + "i2c 3C 00 B0")
        .play(bus);
    assertThat(heard).containsExactly("transfer of 3", "WHOLE 1024", "transfer of 2");
  }
}
