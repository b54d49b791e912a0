package dev.oledemu.model;

import java.util.Locale;
import java.util.Optional;

/** The emulated controllers. */
public enum Chip {
  /** 132 x 64 monochrome, with area colour banks. */
  SSD1305,
  /** 128 x 64 monochrome, with a charge pump. */
  SSD1306,
  /** 128 x 64 monochrome, with portrait addressing and no scrolling. */
  SSD1312,
  /** 128 x 64 monochrome; the SSD1306's successor, and often sold under its name. */
  SSD1315,
  /** 96 x 64 in 65,536 colours, with a drawing engine. */
  SSD1331,
  /** 128 x 64 monochrome, for larger glass; it has no charge pump. */
  SSD1309,
  /** Sino Wealth's 132 x 64 monochrome, with page addressing only; often sold as an SSD1306. */
  SH1106,
  /** Sino Wealth's 128 x 128 monochrome, whose scan goes through the columns. */
  SH1107,
  /** 480 x 128 in 16 greys. Its parameters go with D/C# high. */
  SSD1322,
  /** 128 x 128 in 16 greys. */
  SSD1327,
  /** 128 x 128 in 262,144 colours. Its parameters go with D/C# high. */
  SSD1351;

  /** Finds a chip by its {@link #id}, in any letter case. */
  public static Optional<Chip> withId(String id) {
    for (Chip chip : values()) {
      if (chip.name().equalsIgnoreCase(id)) {
        return Optional.of(chip);
      }
    }
    return Optional.empty();
  }

  /** The name in logs and on the command line, such as {@code ssd1306}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
