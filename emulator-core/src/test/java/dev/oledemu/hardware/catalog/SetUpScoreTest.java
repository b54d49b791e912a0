package dev.oledemu.hardware.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Art;
import dev.oledemu.model.Chip;
import dev.oledemu.text.Text;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetUpScoreTest {
  @Test
  void theUsualSetUpOfEveryPanelIsOne() {
    for (PanelSpec panel : Panels.all()) {
      List<Integer> bytes = new UsualSetup(panel).commands();
      assertThat(SetUpScore.of(panel.chipSpec(), bytes).opensWithSetUp()).as(panel.name()).isTrue();
      assertThat(SetUpScore.of(bytes).familiarity()).as(panel.name()).isGreaterThanOrEqualTo(12);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "AE A1 C8, true, true, true",
    "D5 80 A8 3F A1 C8 DA 12, true, false, true",
    "D5 80 A8 3F A1 C8, false, false, true",
    "AF, false, false, true",
    "81 7F AF, false, true, true",
    "81 AF, false, false, false",
    "3C 00 AE 3C 00 A1 3C 00 C8, false, true, true",
    "B0 00 10 B1 00 10 B2 00 10 B3 00 10, false, false, false"
  })
  void moreOfASetUpPassesMoreTests(String bytes, boolean opens, boolean mayHold, boolean starts) {
    SetUpScore score = SetUpScore.of(Art.parse(bytes));
    assertThat(List.of(score.opensWithSetUp(), score.mayHoldSetUp(), score.startsSetUp()))
        .containsExactly(opens, mayHold, starts);
  }

  @ParameterizedTest
  @CsvSource({
    "AE D5 80 8D 14 20 00 AF, SSD1306",
    "AE 32 A1 C8 AF, SH1106",
    "AE A0 72 87 06 BB 3A AF, SSD1331"
  })
  void theLikeliestChipIsTheCommonestThatKnowsMost(String bytes, Chip chip) {
    assertThat(SetUpScore.of(Art.parse(bytes)).chip().chip()).isEqualTo(chip);
  }

  @Test
  void noiseAndPixelsAreNoSetUp() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      SetUpScore score = SetUpScore.of(random.ints(64, 0, 256).boxed().toList());
      assertThat(score.opensWithSetUp()).isFalse();
      assertThat(score.familiarity()).isLessThan(12);
    }
    assertThat(SetUpScore.of(Text.listOf(Art.frame())).opensWithSetUp()).isFalse();
  }
}
