package dev.oledemu.capture;

import dev.oledemu.Display;
import dev.oledemu.DisplayBuilder;
import dev.oledemu.Panel;
import dev.oledemu.capture.file.Recording;
import dev.oledemu.hardware.spec.ChipSpec;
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
 * @param isNamed whether the user or the input named it, or the traffic clearly points to it
 * @param bus the bus
 * @param address the I2C address, if one was stated
 * @param externalVcc the supply, if one was stated
 * @param running whether the display is set up at the start, if that was stated or seen
 * @param conditions what else was stated
 */
record Hardware(
    Panel panel,
    boolean isNamed,
    Bus bus,
    @Nullable Integer address,
    @Nullable Boolean externalVcc,
    @Nullable Boolean running,
    Conditions conditions) {

  static Hardware of(
      Choices choices,
      @Nullable Boolean running,
      Conditions conditions,
      LogHeader header,
      String name,
      Path folder)
      throws IOException {
    return new Hardware(
        choices.display(header, name, folder).checks(false).running(false).build().panel(),
        !choices.namesNoHardware(header),
        header.bus(),
        choices.address() != null ? choices.address() : header.address(),
        choices.externalVcc() != null ? choices.externalVcc() : header.externalVcc(),
        running != null ? running : header.running(),
        conditions.or(header.conditions()));
  }

  DisplayBuilder builder() {
    return builder(panel);
  }

  DisplayBuilder builder(Panel other) {
    DisplayBuilder builder = Display.builder(other).bus(bus).running(Boolean.TRUE.equals(running));
    Choices.apply(conditions, builder);
    return address == null ? builder : builder.address(address);
  }

  /** Reads the first words for what was not stated, and says what it assumes. */
  Hardware judgedBy(Recording recording, Consumer<String> notes) throws IOException {
    if (isNamed && running != null) {
      return this;
    }
    Opening opening = Opening.of(recording, builder().checks(false).build(), !isNamed);
    return (isNamed ? this : withPanelFor(opening, notes)).withStartOf(opening, notes);
  }

  private Hardware withPanelFor(Opening opening, Consumer<String> notes) {
    Panel better = PanelGuess.betterThan(panel, opening, bus).orElse(null);
    if (better != null && PanelGuess.isClear(better, panel, opening, bus)) {
      notes.accept(
          "no chip or panel is named, and the traffic points to --panel "
              + better
              + ", so that is assumed");
      Panel supplied = externalVcc == null ? better : better.withExternalVcc(externalVcc);
      return new Hardware(supplied, true, bus, address, externalVcc, running, conditions);
    }
    String hint = better == null ? "" : "; the traffic also suits --panel " + better;
    notes.accept("no chip or panel is named, so " + panel + " is assumed" + hint);
    return this;
  }

  private Hardware withStartOf(Opening opening, Consumer<String> notes) {
    if (running != null || !opening.startsInMidRun(ChipSpec.of(panel.chip()))) {
      return this;
    }
    notes.accept(
        "picture data comes before any reset or set-up, so the display is assumed to be running with its usual set-up; --start power-on assumes nothing");
    return new Hardware(panel, isNamed, bus, address, externalVcc, true, conditions);
  }

  /** The header with which a log in {@code folder} replays on this hardware. */
  LogHeader headerFor(Path folder) {
    boolean isBuiltIn =
        Panel.names().contains(panel.name())
            || panel.name().equals(Panel.pins(panel.chip()).name());
    String panelName =
        isBuiltIn
            ? panel.name()
            : folder.toAbsolutePath().relativize(Path.of(panel.name()).toAbsolutePath()).toString();
    return new LogHeader(
        isNamed ? new LogHeader.Name(panel.chip().id(), 0) : null,
        isNamed ? new LogHeader.Name(panelName, 0) : null,
        bus,
        externalVcc,
        address,
        running,
        conditions);
  }
}
