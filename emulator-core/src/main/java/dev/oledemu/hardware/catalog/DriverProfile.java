package dev.oledemu.hardware.catalog;

import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.COM_SWAP;
import static dev.oledemu.hardware.spec.Register.DUAL_COM;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;

import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.panel.ShownRows;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.model.Chip;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tells which module a driver was written for, from what it sends: commands that only some chips
 * have, the rows that it scans, and the place and size of its frames.
 *
 * <p>What it leaves out does not count, or a forgotten charge pump would pass for a module without
 * one. Nor do the direction of the scan and the pin layout, which are more often slips.
 */
public final class DriverProfile {

  // How much each sign counts against a panel.
  private static final int OTHER_PAGES = 1;
  private static final int FOREIGN_COMMAND = 2;
  private static final int OTHER_FIRST_COLUMN = 5;
  private static final int NO_FRAME = 6;
  private static final int OTHER_ROWS = 7;
  private static final int WIDER_FRAME = 10;

  /** With more foreign commands than this on every chip, they point to none. */
  private static final int MOST_FOREIGN = 2;

  private static final int MOST_QUOTED = 4;

  /** More commands than this with no data among them are pixels. */
  private static final int LONGEST_SET_UP = 64;

  /** Related chips differ by up to this many columns, and some drivers write those too. */
  private static final int WIDEST_MARGINS = 4;

  /**
   * How badly the driver suits a panel.
   *
   * @param panel the panel
   * @param misfit the weight of the signs against it
   * @param sparePump whether the driver starts a charge pump that the chip lacks, as many of its
   *     own drivers do. That counts against it only as a choice for another panel
   * @param signs the signs, each as a clause such as "it scans 32 rows"
   */
  public record Fit(PanelSpec panel, int misfit, boolean sparePump, List<String> signs) {
    public int cost() {
      return misfit + (sparePump ? FOREIGN_COMMAND : 0);
    }

    /** The signs as the end of a sentence, or nothing. */
    public String because() {
      return signs.isEmpty() ? "" : ": " + String.join(", and ", signs);
    }

    /** Whether the traffic speaks for this panel and against the other. */
    public boolean isClearlyBetterThan(Fit other) {
      return cost() + FOREIGN_COMMAND <= other.misfit;
    }
  }

  private final Bursts bursts;
  private final boolean running;
  private final Map<Chip, ChipReading> readings = new EnumMap<>(Chip.class);

  /** Takes the first bursts, and whether the display was set up before them. */
  public DriverProfile(Bursts bursts, boolean running) {
    this.running = running;
    this.bursts = bursts;
  }

  /** The fit of the panel that suits the driver best, or of the earliest among equals. */
  public Fit best(List<PanelSpec> panels) {
    Fit best = fit(panels.get(0));
    for (int i = 1; i < panels.size() && best.cost() > 0; i++) {
      Fit fit = fit(panels.get(i));
      best = fit.cost() < best.cost() ? fit : best;
    }
    return best;
  }

  /**
   * The panels on whose chips the updates fill their windows, or all if they do so on none. With no
   * set-up to go by, that tells chips apart which have the same opcodes.
   */
  public List<PanelSpec> withFilledWindows(List<PanelSpec> panels) {
    long most = 0;
    for (PanelSpec panel : panels) {
      most = Math.max(most, reading(panel.chip()).windowedWords);
    }
    long half = most / 2;
    return panels.stream().filter(panel -> reading(panel.chip()).windowedWords >= half).toList();
  }

  public Fit fit(PanelSpec panel) {
    ChipReading reading = reading(panel.chip());
    List<String> signs = new ArrayList<>();
    int misfit = 0;
    if (reading.foreignWeight > 0 && isForKnownChip()) {
      misfit += FOREIGN_COMMAND * reading.foreignWeight;
      signs.add(foreignClause(panel.chip()));
    }
    Registers usual = new UsualSetup(panel).registers();
    ChipReading.Block frame = reading.lastBlockOf(panel.columns(), WIDEST_MARGINS);
    misfit += columnsMisfit(panel, usual, reading, frame, signs);
    misfit += rowsMisfit(panel, usual, reading, frame, signs);
    return new Fit(panel, misfit, reading.sparePump, signs);
  }

  /** Whether the first burst is a set-up, with so many different commands that a chip lacks. */
  public boolean isSetUpWithForeign(Chip chip, int count) {
    List<Integer> first = bursts.firstRun();
    return reading(chip).foreignInSetUp >= count
        && !reading(chip).ofOtherChips.isEmpty()
        && first.size() <= LONGEST_SET_UP
        && SetUpScore.of(first).opensWithSetUp();
  }

  /** Such as "it sends the commands 21, 22, which the SH1106 lacks". */
  public String foreignClause(Chip chip) {
    List<String> first = reading(chip).ofOtherChips.stream().limit(MOST_QUOTED).toList();
    return "it sends the "
        + (first.size() == 1 ? "command " : "commands ")
        + String.join(", ", first)
        + ", which the "
        + chip
        + " lacks";
  }

  private boolean isForKnownChip() {
    for (Chip chip : Panels.chips()) {
      if (reading(chip).foreign.size() <= MOST_FOREIGN) {
        return true;
      }
    }
    return false;
  }

  private ChipReading reading(Chip chip) {
    return readings.computeIfAbsent(
        chip, key -> new ChipReading(ChipSpec.of(chip), bursts, running));
  }

  private static int columnsMisfit(
      PanelSpec panel,
      Registers usual,
      ChipReading reading,
      ChipReading.@Nullable Block frame,
      List<String> signs) {
    int width = panel.columns();
    if (frame == null) {
      if (reading.widest > width + WIDEST_MARGINS) {
        signs.add("its pictures are " + reading.widest + " columns wide");
        return WIDER_FRAME;
      }
      return NO_FRAME;
    }
    int left = UsualSetup.firstColumn(panel, usual, frame.registers());

    if (frame.left() <= left && frame.left() + frame.width() >= left + width) {
      return 0;
    }
    signs.add("it draws from column " + frame.left() + ", and this glass starts at column " + left);
    return OTHER_FIRST_COLUMN;
  }

  /** Some drivers scan more rows than the glass has, and draw in just those that it shows. */
  private static int rowsMisfit(
      PanelSpec panel,
      Registers usual,
      ChipReading reading,
      ChipReading.@Nullable Block frame,
      List<String> signs) {
    Registers scan = (frame == null ? reading.registers : frame.registers()).copy();
    scan.load(COM_ALTERNATE, usual);
    scan.load(COM_SWAP, usual);
    scan.load(DUAL_COM, usual);
    scan.set(MULTIPLEX, reading.multiplex());
    ShownRows rows = panel.rowsWith(scan);
    Geometry geometry = panel.chipSpec().geometry();
    boolean showsFrame =
        frame != null
            && frame.pages() == panel.pages()
            && rows.unbroken()
            && rows.first() == geometry.firstLineOf(frame.left(), frame.top());
    boolean otherScan =
        reading.multiplex() != panel.wiring().lines() - 1
            && reading.multiplex() != usual.get(MULTIPLEX);
    if (otherScan && !(showsFrame && reading.setsMultiplex())) {
      signs.add("it scans " + Text.count(reading.multiplex() + 1L, geometry.lineNoun()));
      return OTHER_ROWS;
    }
    return showsFrame || (frame == null && rows.first() == 0) ? 0 : OTHER_PAGES;
  }
}
