package dev.oledemu.capture;

import dev.oledemu.Display;
import dev.oledemu.DisplayBuilder;
import dev.oledemu.Panel;
import dev.oledemu.capture.file.Recording;
import dev.oledemu.hardware.catalog.Lookalikes;
import dev.oledemu.log.Conditions;
import dev.oledemu.log.LogHeader;
import dev.oledemu.model.Bus;
import dev.oledemu.replay.Choices;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The display that a capture is played on, from the user's choices and the input's header.
 *
 * @param panel the panel
 * @param named how much of it the user or the input has named
 * @param bus the bus
 * @param address the I2C address, if one was stated
 * @param externalVcc the supply, if one was stated
 * @param running whether the display is set up at the start, if that was stated or seen
 * @param conditions what else was stated
 * @param guess the other panels that it could be, if it was guessed
 */
record Hardware(
    Panel panel,
    Named named,
    Bus bus,
    @Nullable Integer address,
    @Nullable Boolean externalVcc,
    @Nullable Boolean running,
    Conditions conditions,
    @Nullable Lookalikes guess) {

  enum Named {
    NOTHING,
    CHIP,
    PANEL
  }

  static Hardware of(
      Choices choices,
      @Nullable Boolean running,
      Conditions conditions,
      LogHeader header,
      String name,
      Path folder)
      throws IOException {
    boolean namesPanel = choices.panel() != null || header.panel() != null;
    return new Hardware(
        choices.display(header, name, folder).checks(false).running(false).build().panel(),
        namesPanel ? Named.PANEL : choices.namesNoHardware(header) ? Named.NOTHING : Named.CHIP,
        header.bus(),
        choices.address() != null ? choices.address() : header.address(),
        choices.externalVcc() != null ? choices.externalVcc() : header.externalVcc(),
        running != null ? running : header.running(),
        conditions.or(header.conditions()),
        null);
  }

  DisplayBuilder builder(Panel other) {
    DisplayBuilder builder = Display.builder(other).bus(bus).running(Boolean.TRUE.equals(running));
    Choices.apply(conditions, builder);
    return address == null ? builder : builder.address(address);
  }

  /**
   * Reads the first words for what was not stated, and says what it assumes.
   *
   * @param guessesGlass whether a chip that is named alone leaves its panel to be guessed
   */
  Hardware judgedBy(Recording recording, boolean guessesGlass, Consumer<String> notes)
      throws IOException {
    boolean guesses = named == Named.NOTHING || (named == Named.CHIP && guessesGlass);
    if (!guesses && running != null) {
      return this;
    }
    Opening opening = Opening.of(recording, builder(panel).checks(false).build(), guesses);
    return (guesses ? withPanelFor(opening, notes) : this).withStartOf(opening, notes);
  }

  private Hardware withPanelFor(Opening opening, Consumer<String> notes) {
    PanelGuess made =
        new PanelGuess(opening.words, bus, named == Named.CHIP ? panel.chip() : null, externalVcc);
    // A set-up for one chip can look like pictures to another.
    boolean inMidRun =
        running != null
            ? running
            : opening.startsInMidRun(panel.chip())
                && opening.startsInMidRun(Panel.named(made.bestName(panel, false)).chip());
    Panel best = Panel.named(made.bestName(panel, inMidRun));
    Lookalikes others = made.lookalikesOf(best, inMidRun);
    String hint =
        others.uprightInstead().stream()
            .findFirst()
            .map(other -> "; the traffic also suits --panel " + other.name())
            .orElse("");
    String lack = named == Named.CHIP ? "no panel is named" : "no chip or panel is named";
    notes.accept(
        best.name().equals(panel.name())
            ? lack + ", so " + panel + " is assumed" + hint
            : lack + ", and the traffic points to --panel " + best + ", so that is assumed" + hint);
    Panel supplied = externalVcc == null ? best : best.withExternalVcc(externalVcc);
    return new Hardware(supplied, named, bus, address, externalVcc, running, conditions, others);
  }

  private Hardware withStartOf(Opening opening, Consumer<String> notes) {
    if (running != null || !opening.startsInMidRun(panel.chip())) {
      return this;
    }
    notes.accept(
        "picture data comes before any reset or set-up, so the display is assumed to be running with its usual set-up; --start power-on assumes nothing");
    return new Hardware(panel, named, bus, address, externalVcc, true, conditions, guess);
  }

  /**
   * The header of a log in {@code folder}. It names no more than was named, so a guess stays one.
   */
  LogHeader headerFor(Path folder) {
    boolean isBuiltIn =
        Panel.names().contains(panel.name())
            || panel.name().equals(Panel.pins(panel.chip()).name());
    String panelName =
        isBuiltIn
            ? panel.name()
            : folder.toAbsolutePath().relativize(Path.of(panel.name()).toAbsolutePath()).toString();
    return new LogHeader(
        named != Named.NOTHING ? new LogHeader.Name(panel.chip().id(), 0) : null,
        named == Named.PANEL ? new LogHeader.Name(panelName, 0) : null,
        bus,
        externalVcc,
        address,
        running,
        conditions);
  }
}
