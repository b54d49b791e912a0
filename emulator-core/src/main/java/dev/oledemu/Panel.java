package dev.oledemu;

import dev.oledemu.hardware.catalog.PanelFile;
import dev.oledemu.hardware.catalog.PanelSpec;
import dev.oledemu.hardware.catalog.Panels;
import dev.oledemu.hardware.catalog.UsualSetup;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import dev.oledemu.text.TextDecoding;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A display module: a chip, and the glass that is wired to it. Immutable.
 *
 * <pre>{@code
 * Panel small = Panel.named("ssd1306-128x32");
 * Panel clone = small.on(Chip.SSD1315);
 * Panel custom = Panel.read(Path.of("badge.panel"));
 * }</pre>
 */
public final class Panel {
  private final PanelSpec spec;

  /** Worked out when first needed. Two threads at worst do that twice. */
  private volatile @Nullable UsualSetup usual;

  Panel(PanelSpec spec) {
    this.spec = spec;
  }

  /** The names of the built-in panels. */
  public static List<String> names() {
    return Panels.names();
  }

  /**
   * The names of the built-in panels that have a bus, those that most people have first (assumed).
   */
  public static List<String> likeliestFirst(Bus bus) {
    return Panels.commonestFirst(bus).stream().map(PanelSpec::name).toList();
  }

  /**
   * A built-in panel.
   *
   * @throws IllegalArgumentException if there is none of that name
   */
  public static Panel named(String name) {
    PanelSpec spec = Panels.named(name).orElse(null);
    if (spec == null) {
      throw new IllegalArgumentException(
          "unknown panel '" + name + "'; use one of " + String.join(", ", names()));
    }
    return new Panel(spec);
  }

  /** The most common panel with this chip. */
  public static Panel of(Chip chip) {
    return new Panel(Panels.commonestOf(chip));
  }

  /** The chip's raw output: every SEG and COM pin in order, always powered. */
  public static Panel pins(Chip chip) {
    return new Panel(Panels.pinsOf(chip));
  }

  /**
   * Reads a {@code .panel} file.
   *
   * @throws BadInputException naming the line that is wrong
   */
  public static Panel read(Path file) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Reader reader = TextDecoding.open(Files.newInputStream(file))) {
      for (int next = reader.read(); next >= 0; next = reader.read()) {
        if (text.append((char) next).length() > PanelFile.MAX_LENGTH) {
          throw new BadInputException(file.toString(), "a panel file is limited to 64 KiB");
        }
      }
    }
    return parse(file.toString(), text.toString());
  }

  /**
   * Reads the text of a {@code .panel} file.
   *
   * @throws BadInputException naming the line that is wrong
   */
  public static Panel parse(String name, String text) throws BadInputException {
    return new Panel(PanelFile.parse(name, text));
  }

  /**
   * The same glass on another chip, as with an SSD1315 that is sold as an SSD1306.
   *
   * @throws IllegalArgumentException if that chip has other pins
   */
  public Panel on(Chip chip) {
    PanelSpec moved = spec.on(chip).orElse(null);
    if (moved == null) {
      throw new IllegalArgumentException(
          "the panel " + name() + " is for the " + chip() + ", and does not fit the " + chip);
    }
    return new Panel(moved);
  }

  /** Whether {@link #on} is possible. */
  public boolean fits(Chip chip) {
    return spec.on(chip).isPresent();
  }

  /**
   * Whether a user who has this module could take it for the other. It takes the same pixels; or
   * neither has colour, and it has the same size or is the commonest of all.
   */
  public boolean passesFor(Panel other) {
    return spec.passesFor(other.spec);
  }

  /** The same panel, lit from its own supply or only by the charge pump. */
  public Panel withExternalVcc(boolean external) {
    return new Panel(spec.withExternalVcc(external || !spec.chipSpec().has(Register.CHARGE_PUMP)));
  }

  /** Its name, or that of its file. */
  public String name() {
    return spec.name();
  }

  /** A few words on what is special about it. */
  public String remark() {
    return spec.remark();
  }

  /** The diagonal under which it is sold, such as "0.96 inch"; empty if that is not known. */
  public String diagonal() {
    return Panels.diagonal(name());
  }

  /** Such as "sh1106-128x64 (1.3 inch)", or the name alone. */
  public String nameWithDiagonal() {
    return diagonal().isEmpty() ? name() : name() + " (" + diagonal() + ")";
  }

  /** Its controller. */
  public Chip chip() {
    return spec.chip();
  }

  /** Its width in pixels. */
  public int width() {
    return spec.wiring().width();
  }

  /** Its height in pixels. */
  public int height() {
    return spec.wiring().height();
  }

  /** The 0xRRGGBB colour of a row at full light. */
  public int colour(int y) {
    return spec.wiring().rowColours().get(y);
  }

  /** The buses on which it can be driven. */
  public Set<Bus> buses() {
    return spec.buses().isEmpty()
        ? spec.chipSpec().buses()
        : Collections.unmodifiableSet(spec.buses());
  }

  /**
   * The commands that give an upright picture at the usual brightness, ending with display on. Send
   * them with {@link Display#commandsWithParameters}.
   */
  public int[] usualSetup() {
    return usual().commands().stream().mapToInt(Integer::intValue).toArray();
  }

  UsualSetup usual() {
    UsualSetup known = usual;
    if (known == null) {
      known = new UsualSetup(spec);
      usual = known;
    }
    return known;
  }

  PanelSpec spec() {
    return spec;
  }

  @Override
  public String toString() {
    return name();
  }
}
