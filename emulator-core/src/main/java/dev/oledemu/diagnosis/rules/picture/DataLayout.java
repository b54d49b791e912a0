package dev.oledemu.diagnosis.rules.picture;

import static dev.oledemu.hardware.spec.Register.ADDRESS_MODE;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Ending;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.check.Trait;
import dev.oledemu.diagnosis.intent.Pictures;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.diagnosis.intent.Updates;
import dev.oledemu.diagnosis.mend.SetUpChanges;
import dev.oledemu.diagnosis.observe.Area;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Site;
import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.model.Change;
import dev.oledemu.model.Layout;
import dev.oledemu.model.Operation;
import dev.oledemu.text.Text;
import java.util.List;

/**
 * A picture's bytes are in another order than the chip takes. No byte shows that, but the picture
 * is much smoother when it is read the other way. Only the last whole picture is looked at.
 */
public record DataLayout(Controller chip, PanelState panel, Updates updates, SetUpChanges setUp)
    implements Check.OnUpdate {
  @Override
  public void judge(Update update, Mistakes found) {
    boolean eightfold =
        panel.geometry().monochrome()
            && update.words() == (long) Byte.SIZE * panel.cells()
            && !update.isFill();
    if (eightfold
        && updates.payload().values().stream()
                .filter(value -> value != 0)
                .distinct()
                .limit(2)
                .count()
            == 1) {
      String cause =
          "An update has %s of two values, so it probably has a byte for each pixel. The chip takes eight pixels a byte."
              .formatted(Text.count(update.words(), "byte"));
      String symptom = "The picture is stretched, and drawn over itself eight times.";
      Change repack = reorder(update.site(), Layout.BYTE_A_PIXEL, panel.area());
      found.add(
          Mistake.warning(update.site(), cause, symptom)
              .about("a byte a pixel")
              .with(Trait.GUESSES_BYTES)
              .fix("", repack));
    }
  }

  @Override
  public void conclude(Ending ending, Mistakes found) {
    Pictures.Series last = updates.pictures().series().orElse(null);
    if (last != null && !setUp.traffic().settings().scrolled()) {
      new Layouts(inRam(last.area()), last.area(), last.vertical(), panel.geometry())
          .likeliest()
          .ifPresent(layout -> found.add(mistake(last, layout)));
    }
  }

  /** The bytes page by page, with the remaps undone. */
  private byte[] inRam(Area area) {

    int cellBytes = panel.geometry().cellBytes();
    byte[] bytes = new byte[area.cells() * cellBytes];
    for (int i = 0; i < area.cells(); i++) {
      int cell =
          chip.port().usualWordsAt(area.top() + i / area.width(), area.left() + i % area.width());
      bytes[i * cellBytes] = (byte) (cell >> (8 * (cellBytes - 1)));
      bytes[i * cellBytes + cellBytes - 1] = (byte) cell;
    }
    return bytes;
  }

  private Mistake mistake(Pictures.Series last, Layout layout) {
    boolean swapped = layout == Layout.LOW_BYTE_FIRST;
    int vertical = panel.spec().addressModes().indexOf(AddressMode.VERTICAL);
    boolean suitsVertical = layout == Layout.COLUMN_ORDER && vertical >= 0;
    String taken =
        switch (layout) {
          case LOW_BYTE_FIRST -> "The chip takes the high byte first.";
          case PAGE_ORDER -> "But the addressing mode is vertical.";
          case COLUMN_ORDER ->
              (suitsVertical ? "That suits vertical mode, but the" : "The")
                  + " chip fills page by page.";
          default -> "The chip takes a byte as 8 pixels of a column, the top one in bit 0.";
        };
    String cause =
        "The picture is probably laid out %s: read that way, it is far %s. %s"
            .formatted(layout.description(), swapped ? "more natural" : "smoother", taken);
    String symptom =
        swapped ? "The colours are wrong, and shades are noisy." : "The picture is scrambled.";
    Mistake mistake = Mistake.warning(last.site(), cause, symptom);
    if (layout == Layout.PAGE_ORDER) {
      mistake.fix("", setUp.makeUsual(ADDRESS_MODE));
    } else {
      mistake.with(Trait.GUESSES_BYTES);
    }
    if (swapped || panel.geometry().monochrome()) {
      String advice =
          suitsVertical
              ? "Or keep the data, and send "
                  + panel.command(ADDRESS_MODE, vertical)
                  + " for vertical mode."
              : "";
      mistake.orFix("reorder", advice, List.of(reorder(last.site(), layout, last.area())));
    }
    return suitsVertical
        ? mistake.orFix("vertical mode", "", setUp.set(ADDRESS_MODE, vertical))
        : mistake;
  }

  private static Change reorder(Site site, Layout layout, Area size) {
    return new Change(
        site.span().first(),
        new Operation.Reorder(site.span().count(), layout, size.width(), size.pages()));
  }
}
