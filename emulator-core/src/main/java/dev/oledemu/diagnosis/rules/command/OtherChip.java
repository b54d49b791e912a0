package dev.oledemu.diagnosis.rules.command;

import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;
import static dev.oledemu.hardware.spec.Register.INTERNAL_IREF;
import static dev.oledemu.hardware.spec.Register.VCC_SELECT;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Ending;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.check.Trait;
import dev.oledemu.diagnosis.intent.Shape;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.hardware.catalog.Panels;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.ParsedCommand;
import dev.oledemu.model.Chip;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The set-up, or the column at which pages start, belongs to another chip. That is no fault in
 * itself, so it is a note; it is harmless unless something else is wrong.
 */
public final class OtherChip implements Check.AfterUpdate {
  // How much each sign counts against a chip. Working drivers carry over a command or two.
  private static final int IDLE_COMMAND = 1;
  private static final int FOREIGN_COMMAND = 2;
  private static final int FOREIGN_PAGES = 6;

  private static final int MOST_QUOTED = 4;

  /**
   * How badly the traffic suits a chip.
   *
   * @param chip the chip
   * @param foreign the commands that it lacks, or has with another meaning
   * @param idle how many it lacks that its own drivers send all the same
   * @param pagesFit whether any of its panels starts where the pages do
   */
  private record Fit(ChipSpec chip, Set<String> foreign, int idle, boolean pagesFit) {
    int misfit() {
      return FOREIGN_COMMAND * foreign.size() + (pagesFit ? 0 : FOREIGN_PAGES);
    }
  }

  private final PanelState panel;
  private final TrafficSoFar traffic;

  /** The column at which two whole pages in a row have last started, or -1. */
  private int pageColumn = -1;

  private int lastColumn = -1;

  public OtherChip(PanelState panel, TrafficSoFar traffic) {
    this.panel = panel;
    this.traffic = traffic;
  }

  @Override
  public void remember(Update update) {
    if (update.shape() == Shape.PAGE && update.addressing().setsColumn()) {
      pageColumn = update.column() == lastColumn ? lastColumn : pageColumn;
      lastColumn = update.column();
    }
  }

  @Override
  public void review(List<Suspicion> others, Ending ending, Mistakes found) {
    Fit own = fit(panel.spec());
    if (own.misfit() > 0) {
      Panels.chips().stream()
          .map(chip -> fit(ChipSpec.of(chip)))
          .filter(
              other ->
                  other.misfit() == 0
                      && IDLE_COMMAND * other.idle() + FOREIGN_COMMAND <= own.misfit())
          .filter(other -> !own.pagesFit() || traffic.firstCommands().opensWithSetUp(other.chip()))
          .findFirst()
          .ifPresent(
              other ->
                  found.add(
                      mistake(
                          own,
                          other.chip().chip(),
                          others.stream().anyMatch(Suspicion::isSerious))));
    }
  }

  private Fit fit(ChipSpec chip) {
    Set<String> foreign = new LinkedHashSet<>();
    Set<Integer> idle = new HashSet<>();
    for (ParsedCommand parsed : chip.parse(traffic.firstCommands().values())) {
      if (parsed.command() == null && chip.isOftenSent(parsed.opcode())) {
        idle.add(parsed.opcode());
      } else if (parsed.command() == null || (isSupply(parsed) && !parsed.isAsDrawn())) {
        foreign.add(parsed.hex());
      }
    }
    return new Fit(chip, foreign, idle.size(), pagesFit(chip.chip()));
  }

  /** Chips differ most in these. Other odd values are more often a driver's taste. */
  private static boolean isSupply(ParsedCommand parsed) {
    return parsed.sets(CHARGE_PUMP) || parsed.sets(VCC_SELECT) || parsed.sets(INTERNAL_IREF);
  }

  /** A column at which no chip's panel starts counts against none. */
  private boolean pagesFit(Chip chip) {
    return pageColumn < 0
        || (chip == panel.spec().chip() && pageColumn == panel.area().left())
        || startsAtPageColumn(chip)
        || Panels.chips().stream().noneMatch(this::startsAtPageColumn);
  }

  private boolean startsAtPageColumn(Chip chip) {
    return Panels.firstColumns(chip, panel.width()).contains(pageColumn);
  }

  private Mistake mistake(Fit own, Chip meant, boolean matters) {
    List<String> signs = new ArrayList<>();
    if (!own.foreign().isEmpty()) {
      signs.add(
          "it sends " + String.join(", ", own.foreign().stream().limit(MOST_QUOTED).toList()));
    }
    if (!own.pagesFit()) {
      signs.add("its pages start at column " + pageColumn);
    }
    Chip named = panel.spec().chip();
    String cause =
        "The driver seems written for the %s, not the %s: %s."
            .formatted(meant, named, String.join(", and ", signs));
    String advice =
        "Use a driver for the %s. If the module may be an %s, check with --chip %s, or run 'oledemu compare'."
            .formatted(named, meant, meant.id());
    String symptom =
        matters ? "That may be the cause of the other findings." : "It does no harm here.";
    Mistake mistake =
        Mistake.note(traffic.firstWord(), cause, symptom).with(Trait.ASIDE).advice(advice);
    return matters ? mistake : mistake.harmlessAsNote();
  }
}
