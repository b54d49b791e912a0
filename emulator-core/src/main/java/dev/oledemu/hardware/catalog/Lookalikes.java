package dev.oledemu.hardware.catalog;

import static dev.oledemu.hardware.spec.Register.COLUMN_START;
import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.COM_REVERSE;
import static dev.oledemu.hardware.spec.Register.DISPLAY_OFFSET;
import static dev.oledemu.hardware.spec.Register.INTERNAL_IREF;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.SEGMENT_REMAP;
import static dev.oledemu.hardware.spec.Register.START_LINE;

import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import dev.oledemu.model.Lookalike;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What a driver's first words show on the panel that is assumed, and on those that it could be. */
public final class Lookalikes {
  /** The registers in which the set-ups of two modules of one chip differ. */
  private static final List<Register> OF_THE_GLASS =
      List.of(
          MULTIPLEX,
          DISPLAY_OFFSET,
          START_LINE,
          SEGMENT_REMAP,
          COM_ALTERNATE,
          COM_REVERSE,
          INTERNAL_IREF);

  private final FirstWords words;
  private final Bus bus;
  private final boolean running;
  private final List<PanelSpec> others;
  private final Appearance own;
  private final Map<Chip, Controller> chips = new EnumMap<>(Chip.class);
  private final Map<String, Appearance> appearances = new HashMap<>();

  /** Takes the other panels with the likeliest first. */
  public Lookalikes(
      FirstWords words, Bus bus, boolean running, PanelSpec assumed, List<PanelSpec> others) {
    this.words = words;
    this.bus = bus;
    this.running = running;
    this.others = others;
    own = appearanceOn(assumed);
  }

  /**
   * The panels that take the assumed one's frames and show the picture upright, if that one does
   * not.
   */
  public List<PanelSpec> uprightInstead() {
    List<PanelSpec> upright = new ArrayList<>();
    for (PanelSpec other : own.isUpright ? List.<PanelSpec>of() : others) {
      if (other.takesFramesOf(own.panel)
          && appearanceOn(other).isUpright
          && appearanceOn(other).noise <= (words.bursts().hasPicture() ? 0 : own.noise)) {
        upright.add(other);
      }
    }
    return upright;
  }

  /** The first so many that show something else. */
  public List<Lookalike> list(int most) {
    List<PanelSpec> upright = uprightInstead();
    Appearance meant = upright.isEmpty() ? own : appearanceOn(upright.get(0));

    List<Lookalike> found = new ArrayList<>();
    for (int i = 0; i < others.size() && found.size() < most; i++) {
      PanelSpec other = others.get(i);
      Appearance shown = appearanceOn(other);
      if (upright.contains(other)) {
        found.add(new Lookalike(other.name(), "the picture, as it should be", "Change nothing."));
      } else if (!shown.looksLike(own)) {
        String cure = cure(words.bursts().firstLow(), bus, meant.panel, other);
        found.add(new Lookalike(other.name(), Symptom.of(meant, shown), cure));
      }
    }
    return found;
  }

  /** From power-on, all the panels of one chip have the same RAM. */
  private Appearance appearanceOn(PanelSpec panel) {
    Appearance appearance = appearances.get(panel.name());
    if (appearance == null) {
      if (running || !chips.containsKey(panel.chip())) {
        chips.put(panel.chip(), words.playedOn(panel, bus, running));
      }
      appearance = new Appearance(panel, Objects.requireNonNull(chips.get(panel.chip())));
      appearances.put(panel.name(), appearance);
    }
    return appearance;
  }

  /**
   * What to change in a driver for one panel, to drive another: in its library's terms, if that is
   * known by its first commands.
   */
  public static String cure(List<Integer> firstCommands, Bus bus, PanelSpec own, PanelSpec other) {
    return Library.recognise(firstCommands)
        .flatMap(library -> library.cure(other.name(), bus))
        .orElseGet(() -> cure(own, other));
  }

  private static String cure(PanelSpec own, PanelSpec other) {
    Registers wanted = new UsualSetup(other).registers();
    Registers assumed = new UsualSetup(own).registers();
    List<String> steps = new ArrayList<>();
    if (other.chip() != own.chip()) {
      steps.add("use a driver for the " + other.chip());
    }
    if (!other.isSizeOf(own)) {
      steps.add("set the size to " + other.wiring().width() + "x" + other.wiring().height());
    }
    List<Register> differing =
        OF_THE_GLASS.stream().filter(each -> wanted.get(each) != assumed.get(each)).toList();
    if (other.chip() == own.chip() && !differing.isEmpty()) {
      steps.add("send " + Text.hex(other.chipSpec().encode(wanted, differing)) + " in the set-up");
    }
    if (!own.chipSpec().isRelatedTo(other.chipSpec())) {
      return Text.sentence(steps);
    }
    if (own.chipSpec().has(COLUMN_START) && !other.chipSpec().has(COLUMN_START)) {
      steps.add("send each page after its own page and column commands");
    }
    if (steps.isEmpty() || wanted.get(COLUMN_START) != assumed.get(COLUMN_START)) {
      steps.add("draw from column " + wanted.get(COLUMN_START));
    }
    return Text.sentence(steps);
  }
}
