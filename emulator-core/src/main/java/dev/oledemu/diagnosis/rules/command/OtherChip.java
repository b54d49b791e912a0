package dev.oledemu.diagnosis.rules.command;

import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;
import static dev.oledemu.hardware.spec.Register.INTERNAL_IREF;
import static dev.oledemu.hardware.spec.Register.VCC_SELECT;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.hardware.catalog.Panels;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.model.Chip;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The set-up, or the shape of the pages, belongs to another chip. That is no fault in itself, so it
 * is a note; it is harmless unless something else is wrong.
 */
public final class OtherChip extends Check implements Check.OnUpdate {
  private static final int FOREIGN_COMMAND = 2;
  private static final int FOREIGN_PAGES = 6;
  private static final int PAGE_WIDTH = 128;
  private static final int WIDEST_MARGIN = 4;

  /** The column at which whole pages start, and how many in a row have. */
  private int pageColumn;

  private int pages;

  /**
   * How badly the traffic suits a chip.
   *
   * @param foreign the commands that the chip lacks, or has with another meaning
   * @param idle those that it lacks, and that its own drivers send all the same
   * @param pagesFit whether any of its panels starts where the pages do
   */
  private record Fit(ChipSpec chip, Set<String> foreign, int idle, boolean pagesFit) {
    int misfit() {
      return FOREIGN_COMMAND * foreign.size() + (pagesFit ? 0 : FOREIGN_PAGES);
    }
  }

  public OtherChip(Bench bench) {
    super(bench);
  }

  @Override
  public void judge(Update update, Findings findings) {}

  @Override
  public void remember(Update update) {
    if (update.addressing().byCursor()
        && update.addressing().setsColumn()
        && update.cells() == PAGE_WIDTH
        && update.column() <= WIDEST_MARGIN) {
      pages = update.column() == pageColumn ? pages + 1 : 1;
      pageColumn = update.column();
    }
  }

  @Override
  public void conclude(Findings verdict) {
    Fit own = fit(bench.chip.spec());
    if (own.misfit() == 0) {
      return;
    }
    Panels.chips().stream()
        .map(chip -> fit(ChipSpec.of(chip)))
        .filter(other -> other.misfit() == 0 && other.idle() + FOREIGN_COMMAND <= own.misfit())
        .filter(other -> !own.pagesFit() || bench.firstCommands.opensWithSetUp(other.chip()))
        .findFirst()
        .ifPresent(other -> verdict.add(suspicion(own, other.chip().chip(), verdict)));
  }

  private Fit fit(ChipSpec chip) {
    List<Integer> bytes = bench.firstCommands.values();
    Set<String> foreign = new LinkedHashSet<>();
    Set<Integer> idle = new HashSet<>();
    int next = 0;
    while (next < bytes.size()) {
      int opcode = bytes.get(next);
      Command command = chip.command(opcode);
      int end = next + (command == null ? 1 : command.length());
      if (command == null && chip.isOftenSent(opcode)) {
        idle.add(opcode);
      } else if (command == null) {
        foreign.add(Text.hex(opcode));
      } else if (end <= bytes.size()
          && isSupply(command)
          && !command.parameters().get(0).matches(bytes.get(next + 1))) {
        foreign.add(Text.hex(bytes.subList(next, end)));
      }
      next = end;
    }
    return new Fit(chip, foreign, idle.size(), pagesFit(chip));
  }

  /** Chips differ most in these. Other odd values are more often a driver's taste. */
  private static boolean isSupply(Command command) {
    return command.carries(CHARGE_PUMP)
        || command.carries(VCC_SELECT)
        || command.carries(INTERNAL_IREF);
  }

  private boolean pagesFit(ChipSpec chip) {
    return pages < 2
        || (chip.chip() == bench.panel.chip() && pageColumn == bench.glass().left())
        || Panels.firstColumns(chip.chip(), PAGE_WIDTH).contains(pageColumn);
  }

  private Suspicion suspicion(Fit own, Chip meant, Findings verdict) {
    List<String> signs = new ArrayList<>();
    if (!own.foreign().isEmpty()) {
      signs.add("it sends " + String.join(", ", own.foreign().stream().limit(4).toList()));
    }
    if (!own.pagesFit()) {
      signs.add("its pages start at column " + pageColumn);
    }
    Chip named = bench.panel.chip();
    boolean matters = verdict.hasWarning();
    Suspicion suspicion =
        new Suspicion(
                Rule.OTHER_CHIP,
                Severity.NOTE,
                bench.firstWord(),
                "The driver seems written for the "
                    + meant
                    + ", not the "
                    + named
                    + ": "
                    + String.join(", and ", signs)
                    + ".",
                matters ? "That may be the cause of the other findings." : "It does no harm here.")
            .advice(
                "Use a driver for the "
                    + named
                    + ". If the module may be an "
                    + meant
                    + ", check with --chip "
                    + meant.id()
                    + ", or run 'oledemu compare'.");
    return matters ? suspicion : suspicion.harmlessAsNote();
  }
}
