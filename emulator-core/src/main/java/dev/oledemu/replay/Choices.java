package dev.oledemu.replay;

import dev.oledemu.Display;
import dev.oledemu.DisplayBuilder;
import dev.oledemu.Panel;
import dev.oledemu.hardware.catalog.PanelSpec;
import dev.oledemu.hardware.catalog.Panels;
import dev.oledemu.log.Conditions;
import dev.oledemu.log.LogHeader;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Chip;
import dev.oledemu.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the user chose for a replay. Each choice overrides the input's header; null leaves it be.
 *
 * @param chip the chip
 * @param panel a panel's name or file
 * @param address the I2C address
 * @param externalVcc whether the panel is lit without the pump
 */
public record Choices(
    @Nullable Chip chip,
    @Nullable String panel,
    @Nullable Integer address,
    @Nullable Boolean externalVcc) {

  /** Leaves everything to the header. */
  public static final Choices NONE = new Choices(null, null, null, null);

  /** The commonest chip stands in where none is named. */
  private static final Chip DEFAULT_CHIP = Panels.chips().get(0);

  /** Whether neither the user nor the input names a chip or a panel. */
  public boolean namesNoHardware(LogHeader header) {
    return chip == null && panel == null && header.chip() == null && header.panel() == null;
  }

  /** The chip that the user has named, by itself or through a panel; or null. */
  public @Nullable Chip namedChip() throws IOException {
    if (chip != null || panel == null) {
      return chip;
    }
    Panel builtIn = builtIn(panel);
    if (builtIn != null) {
      return builtIn.chip();
    }
    Path file = existingFile(Path.of(""), panel);
    return file == null ? null : Panel.read(file).chip();
  }

  /**
   * A display for an input.
   *
   * @param name what to call the input in a message
   * @param folder where a panel file that the header names is looked for
   */
  public DisplayBuilder display(LogHeader header, String name, Path folder) throws IOException {
    Panel chosen = panel(header, name, folder);
    Boolean external = externalVcc != null ? externalVcc : header.externalVcc();
    Integer sa0 = address != null ? address : header.address();
    DisplayBuilder builder =
        Display.builder(external == null ? chosen : chosen.withExternalVcc(external));
    try {
      builder.bus(header.bus());
    } catch (IllegalArgumentException e) {
      LogHeader.Name named = header.panel() != null ? header.panel() : header.chip();
      throw bad(name, chip == null && panel == null ? named : null, e.getMessage() + "");
    }
    builder.running(Boolean.TRUE.equals(header.running()));
    apply(header.conditions(), builder);
    return sa0 == null ? builder : builder.address(sa0);
  }

  /** Sets those that are said. */
  public static void apply(Conditions conditions, DisplayBuilder builder) {
    Optional.ofNullable(conditions.foscHz()).ifPresent(builder::foscHz);
    Optional.ofNullable(conditions.onDelayNs())
        .map(Duration::ofNanos)
        .ifPresent(builder::displayOnDelay);
    Optional.ofNullable(conditions.noisyRam()).ifPresent(builder::noisyRam);
  }

  private Panel panel(LogHeader header, String name, Path folder) throws IOException {
    Chip headerChip = headerChip(header, name);
    if (panel != null) {
      Panel headerPanel = header.panel() == null ? null : builtIn(header.panel().text());
      Chip implied =
          headerChip != null ? headerChip : headerPanel != null ? headerPanel.chip() : null;
      return fitted(
          lookUp(panel, chip != null ? chip : implied, Path.of(""), name, null), chip, name, null);
    }
    LogHeader.Name named = header.panel();
    if (named == null) {
      return Panel.of(chip != null ? chip : headerChip != null ? headerChip : DEFAULT_CHIP);
    }
    Panel asLogged =
        fitted(lookUp(named.text(), headerChip, folder, name, named), headerChip, name, named);
    return chip == null ? asLogged : counterpart(asLogged, chip);
  }

  /** The nearest thing to a panel on another chip: the same glass, the same size, or any. */
  private static Panel counterpart(Panel panel, Chip chip) {
    if (panel.name().equals(PanelSpec.PINS)) {
      return Panel.pins(chip);
    }
    if (panel.chip() == chip) {
      return panel;
    }
    Panel namesake = builtIn(chip.id() + "-" + panel.width() + "x" + panel.height());
    boolean plain = panel.name().endsWith("x" + panel.height());
    if (namesake != null && plain) {
      return namesake;
    }
    if (panel.fits(chip)) {
      return panel.on(chip);
    }
    return namesake != null ? namesake : Panel.of(chip);
  }

  private static @Nullable Chip headerChip(LogHeader header, String name) throws BadInputException {
    LogHeader.Name named = header.chip();
    if (named == null) {
      return null;
    }
    return Chip.withId(named.text())
        .orElseThrow(() -> bad(name, named, Panels.unknownChip(named.text())));
  }

  private static @Nullable Panel builtIn(String text) {
    return Panel.names().stream().anyMatch(text::equalsIgnoreCase) ? Panel.named(text) : null;
  }

  private static Panel lookUp(
      String text, @Nullable Chip chip, Path folder, String name, LogHeader.@Nullable Name place)
      throws IOException {
    if (text.equalsIgnoreCase(PanelSpec.PINS)) {
      return Panel.pins(chip != null ? chip : DEFAULT_CHIP);
    }
    Panel builtIn = builtIn(text);
    if (builtIn != null) {
      return builtIn;
    }
    Path file = existingFile(folder, text);
    if (file == null) {
      throw bad(
          name,
          place,
          "unknown panel '"
              + text
              + "'; "
              + Text.suggestion(text, Panel.names())
              + "'oledemu panels' lists the names, or give a .panel file");
    }
    return Panel.read(file);
  }

  static @Nullable Path existingFile(Path folder, String text) {
    try {
      Path file = folder.resolve(text);
      return Files.isRegularFile(file) ? file : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private static Panel fitted(
      Panel panel, @Nullable Chip chip, String name, LogHeader.@Nullable Name place)
      throws BadInputException {
    if (chip != null && !panel.fits(chip)) {
      throw bad(
          name,
          place,
          "the panel "
              + panel
              + " is for the "
              + panel.chip()
              + ", and does not fit the "
              + chip
              + "; name only one of them");
    }
    return chip == null ? panel : panel.on(chip);
  }

  private static BadInputException bad(
      String name, LogHeader.@Nullable Name place, String problem) {
    return place == null
        ? new BadInputException(name, problem)
        : new BadInputException(name, place.line(), problem);
  }
}
