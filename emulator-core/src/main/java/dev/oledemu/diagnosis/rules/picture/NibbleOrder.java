package dev.oledemu.diagnosis.rules.picture;

import static dev.oledemu.hardware.spec.Register.NIBBLE_REMAP;
import static dev.oledemu.hardware.spec.Register.SEGMENT_REMAP;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.check.Trait;
import dev.oledemu.diagnosis.intent.Roughness;
import dev.oledemu.diagnosis.mend.SetUpChanges;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Site;
import dev.oledemu.diagnosis.observe.VisibleRam;
import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.spec.Quirk;
import java.util.BitSet;

/**
 * The grey pixels of each column address are in the wrong order: RAM is far smoother the other way.
 */
public record NibbleOrder(Controller chip, PanelState panel, SetUpChanges setUp)
    implements Check.OnPicture {
  /** So many levels count as a bit of roughness, which makes a sharp edge about two. */
  private static final int LEVELS_IN_A_BIT = 8;

  @Override
  public void judge(VisibleRam ram, Mistakes found) {
    int last = panel.geometry().segmentsPerColumn() - 1;
    if (last > 0
        && panel.isGlass()
        && !setUp.traffic().settings().scrolled()
        && !setUp.traffic().settings().isFromUnseenSetUp(NIBBLE_REMAP)
        && Roughness.isClearlySmoother(
            steps(ram, last) / LEVELS_IN_A_BIT, steps(ram, 0) / LEVELS_IN_A_BIT)) {
      String cause =
          "The pixels within each byte are probably in the wrong order: the other way round, the picture is far smoother.";
      Site site = setUp.traffic().settings().whereSet(NIBBLE_REMAP);
      Mistake mistake =
          Mistake.warning(site, cause, "Text and slanted edges are jagged, with stripes in them.")
              .fix("That is the nibble remap.", setUp.flip(NIBBLE_REMAP));
      // Only the usual order, either way up, has more than its smoothness to speak for it.
      boolean needsFlip =
          !panel.isUsual(SEGMENT_REMAP) && !panel.spec().has(Quirk.REMAP_REVERSES_CELL);
      boolean restoresUsual = panel.isUsual(NIBBLE_REMAP) == needsFlip;
      found.add(restoresUsual ? mistake : mistake.with(Trait.GUESSES_BYTES));
    }
  }

  /**
   * The changes of level from each cell to the next, with some low bits of each segment inverted.
   */
  private long steps(VisibleRam ram, int inverted) {
    BitSet rows = ram.pixels().rows();
    BitSet shown = ram.pixels().segments();
    int cell = panel.geometry().segmentsPerColumn();
    long steps = 0;
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      for (int first = (shown.nextSetBit(0) / cell + 1) * cell; shown.get(first); first += cell) {
        steps +=
            Math.abs(
                chip.ram().pixel(row, first ^ inverted)
                    - chip.ram().pixel(row, (first - 1) ^ inverted));
      }
    }
    return steps;
  }
}
