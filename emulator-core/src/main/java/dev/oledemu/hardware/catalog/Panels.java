package dev.oledemu.hardware.catalog;

import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import dev.oledemu.text.Text;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The built-in panels. Their wiring is what working drivers imply, and their brightness set-up is
 * that of a common driver. The first panel of each chip is its most common.
 */
public final class Panels {
  private static final String YELLOW = "colour FFD23C";
  private static final String SPLIT_64 = "rows 63..0 split";
  private static final String SPLIT_32 = "rows 31..0 split";
  private static final String FULL = "columns 127..0";
  private static final String SSD1351_USUAL = "setup A0 74 CA 7F B1 32 C1 C8 80 C8";
  private static final String USUAL = "setup 81 CF D9 F1";

  /** A name, a chip, a remark, and the statements of a panel file. */
  private static final String[][] TABLE = {
    {"ssd1306-128x64", "ssd1306", "upright with A1 C8 DA 12", FULL, SPLIT_64, USUAL},
    {
      "ssd1306-128x64-yellow-blue",
      "ssd1306",
      "the top 16 rows are yellow",
      FULL,
      SPLIT_64,
      USUAL,
      "colour 3CC8FF",
      YELLOW + " 0..15"
    },
    {"ssd1306-128x64-sequential", "ssd1306", "needs DA 02; u8g2's alt0", FULL, "rows 63..0", USUAL},
    {"ssd1306-128x32", "ssd1306", "needs A8 1F DA 02", FULL, "rows 31..0", "setup 81 8F D9 F1"},
    {
      "ssd1306-96x16",
      "ssd1306",
      "needs A8 0F DA 02",
      "columns 127..32",
      "rows 15..0",
      "setup 81 AF D9 F1"
    },
    {
      "ssd1306-72x40",
      "ssd1306",
      "starts at column 28; no IREF resistor",
      "columns 99..28",
      "rows 39..0 split",
      "iref internal",
      "setup 81 AF"
    },
    {
      "ssd1306-64x48", "ssd1306", "starts at column 32", "columns 95..32", "rows 47..0 split", USUAL
    },
    {"ssd1306-64x32", "ssd1306", "starts at column 32", "columns 95..32", SPLIT_32, USUAL},
    {"sh1106-128x64", "sh1106", "starts at column 2", "columns 129..2", SPLIT_64},
    {
      "sh1106-128x64-offset0",
      "sh1106",
      "starts at column 0, as a CH1115 does (reported)",
      "columns 131..4",
      SPLIT_64
    },
    {
      "sh1106-128x64-offset4",
      "sh1106",
      "starts at column 4, as a CH1116 does (reported)",
      FULL,
      SPLIT_64
    },
    {"sh1106-128x32", "sh1106", "wiring assumed", "columns 129..2", "rows 47..16 split"},
    {"sh1106-72x40", "sh1106", "starts at column 30", "columns 101..30", "rows 51..12 split"},
    {"sh1106-64x32", "sh1106", "starts at column 32", "columns 99..36", SPLIT_32},
    {"ssd1309-128x64", "ssd1309", "needs no 8D", FULL, SPLIT_64},
    {"ssd1315-128x64", "ssd1315", "upright with A1 C8 DA 12", FULL, SPLIT_64, "setup AD 10"},
    {"ssd1312-128x64", "ssd1312", "upright with A1 C0", FULL + " split", "rows 0..63", USUAL},
    {"ssd1312-128x32", "ssd1312", "needs D3 30", FULL + " split", "rows 16..47", USUAL + " A8 3F"},
    {
      "ssd1312-120x32",
      "ssd1312",
      "needs D3 30",
      "columns 127..8 split",
      "rows 16..47",
      USUAL + " A8 3F"
    },
    {
      "ssd1312-120x28",
      "ssd1312",
      "needs D3 30",
      "columns 127..8 split",
      "rows 16..43",
      USUAL + " A8 3F"
    },
    {"ssd1305-128x64", "ssd1305", "starts at column 0", "columns 131..4", SPLIT_64},
    {"ssd1305-128x64-offset2", "ssd1305", "starts at column 2", "columns 129..2", SPLIT_64},
    {"ssd1305-128x64-offset4", "ssd1305", "starts at column 4", FULL, SPLIT_64},
    {"ssd1305-128x32", "ssd1305", "starts at column 4", FULL, SPLIT_32, "setup 81 40"},
    {
      "ssd1305-128x32-offset2",
      "ssd1305",
      "starts at column 2",
      "columns 129..2",
      SPLIT_32,
      "setup 81 40"
    },
    {
      "ssd1305-128x32-offset0",
      "ssd1305",
      "starts at column 0",
      "columns 131..4",
      SPLIT_32,
      "setup 81 40"
    },
    {
      "ssd1305-132x64",
      "ssd1305",
      "the whole chip, with its area colour banks",
      "columns 131..0",
      SPLIT_64
    },
    {
      "cfal12822a",
      "ssd1305",
      "Crystalfontz, yellow; wiring assumed from its sample code",
      "columns 0..127",
      "rows 0..21 split",
      YELLOW,
      "buses spi4 6800 8080",
      "setup A8 16 81 40 D5 20"
    },
    {
      "ssd1331-96x64",
      "ssd1331",
      "upright with A0 72",
      "columns 95..0",
      SPLIT_64,
      "setup AD 8E 87 06 81 7D 82 7D 83 7D B1 31"
    },
    {
      "sh1107-128x128",
      "sh1107",
      "upright with A0 C0 D3 00",
      "columns 0..127",
      "rows 0..127",
      "vcc external",
      "setup 81 4F"
    },
    {
      "sh1107-64x128",
      "sh1107",
      "needs D3 60; often held sideways",
      "columns 32..95",
      "rows 0..127",
      "vcc external",
      "setup 81 4F"
    },
    {"ssd1327-128x128", "ssd1327", "upright with A0 51", FULL, "rows 127..0 split"},
    {
      "ssd1327-96x96",
      "ssd1327",
      "needs A2 20; starts at column 8",
      "columns 111..16",
      "rows 127..32 split"
    },
    {
      "ssd1322-256x64",
      "ssd1322",
      "upright with A0 14 11; starts at column 28",
      "columns 112..367",
      "rows 63..0 dual",
      "setup C1 9F"
    },
    {
      "ssd1322-256x64-mirrored",
      "ssd1322",
      "needs A0 16 11; starts at column 24 (reported)",
      "columns 383..128",
      "rows 63..0 dual",
      "setup C1 9F"
    },
    {
      "ssd1322-128x64",
      "ssd1322",
      "needs A0 16 11, and a byte for each pixel (reported)",
      "columns 367..112 paired",
      "rows 63..0 dual",
      "setup C1 9F"
    },
    {
      "ssd1351-128x128",
      "ssd1351",
      "upright with A0 74",
      "columns 0..127",
      "rows 127..0 split",
      "order bgr",
      SSD1351_USUAL
    },
    {
      "ssd1351-128x96",
      "ssd1351",
      "needs A1 60",
      "columns 0..127",
      "rows 95..0 split",
      "order bgr",
      SSD1351_USUAL + " A1 60"
    },
  };

  /**
   * The panels that people are likeliest to have, in that order (assumed), each with the diagonals
   * under which it is sold.
   */
  private static final String[][] SOLD = {
    {"ssd1306-128x64", "0.96"},
    {"sh1106-128x64", "1.3"},
    {"ssd1306-128x32", "0.91"},
    {"ssd1309-128x64", "1.54 or 2.42"},
    {"ssd1306-72x40", "0.42"},
    {"ssd1306-64x48", "0.66"},
    {"ssd1315-128x64", "0.96"},
    {"ssd1306-128x64-yellow-blue", "0.96"},
    {"ssd1306-128x64-sequential", "0.96"},
    {"ssd1331-96x64", "0.95"},
    {"sh1107-128x128", "1.12 or 1.5"},
    {"sh1107-64x128", "0.96 or 1.3"},
    {"ssd1327-128x128", "1.5"},
    {"ssd1351-128x128", "1.5"},
    {"ssd1322-256x64", "2.8 to 5.5"},
    {"ssd1306-64x32", "0.49"},
    {"ssd1306-96x16", "0.69"},
    {"ssd1312-128x64", "0.96"},
    {"ssd1305-128x32", "2.23"},
    {"ssd1305-128x64", "2.42"},
    {"sh1106-72x40", "0.42"},
    {"sh1106-64x32", "0.49"},
    {"sh1106-128x64-offset4", "1.54"},
    {"ssd1351-128x96", "1.27"},
    {"ssd1327-96x96", "1.12"},
    {"ssd1322-256x64-mirrored", "2.7"},
    {"ssd1322-128x64", "2.7"},
  };

  /** The panels that have been parsed, by name. Most runs need only one. */
  private static final Map<String, PanelSpec> PARSED = new ConcurrentHashMap<>();

  private static final List<Chip> CHIPS = chipsInOrder();

  private Panels() {}

  /** The names of the built-in panels, without {@link PanelSpec#PINS}. */
  public static List<String> names() {
    return Arrays.stream(TABLE).map(row -> row[0]).toList();
  }

  /** The chips, the commonest first. */
  public static List<Chip> chips() {
    return CHIPS;
  }

  /** Every built-in panel. */
  public static List<PanelSpec> all() {
    return Arrays.stream(TABLE).map(Panels::builtIn).toList();
  }

  /** Every built-in panel that has a bus, the commonest first. */
  public static List<PanelSpec> commonestFirst(Bus bus) {
    Set<String> names = new LinkedHashSet<>();
    for (String[] sold : SOLD) {
      names.add(sold[0]);
    }
    names.addAll(names());
    List<PanelSpec> panels = new ArrayList<>();
    for (String name : names) {
      PanelSpec panel = named(name).orElseThrow();
      if (panel.has(bus)) {
        panels.add(panel);
      }
    }
    return panels;
  }

  /** The diagonal under which a panel is sold, such as "0.96 inch"; empty if it is not known. */
  public static String diagonal(String name) {
    for (String[] sold : SOLD) {
      if (sold[0].equals(name)) {
        return sold[1] + " inch";
      }
    }
    return "";
  }

  public static Optional<PanelSpec> named(String name) {
    for (String[] row : TABLE) {
      if (row[0].equalsIgnoreCase(name)) {
        return Optional.of(builtIn(row));
      }
    }
    return Optional.empty();
  }

  public static PanelSpec commonestOf(Chip chip) {
    for (String[] row : TABLE) {
      if (row[1].equals(chip.id())) {
        return builtIn(row);
      }
    }
    return pinsOf(chip);
  }

  static String commonestName() {
    return SOLD[0][0];
  }

  public static PanelSpec pinsOf(Chip chip) {
    Geometry geometry = ChipSpec.of(chip).geometry();
    return parse(
        PanelSpec.PINS,
        chip.id(),
        "every SEG and COM pin in order",
        "columns 0.." + (geometry.segments() - 1),
        "rows 0.." + (geometry.rows() - 1),
        "vcc external");
  }

  public static String unknownChip(String id) {
    return Text.unknown("chip", id, Arrays.stream(Chip.values()).map(Chip::id).toList());
  }

  private static List<Chip> chipsInOrder() {
    Set<Chip> chips = new LinkedHashSet<>();
    for (String[] row : TABLE) {
      chips.add(Chip.withId(row[1]).orElseThrow());
    }
    return List.copyOf(chips);
  }

  private static PanelSpec builtIn(String[] row) {
    return PARSED.computeIfAbsent(row[0], name -> parse(row));
  }

  private static PanelSpec parse(String... row) {
    StringBuilder text = new StringBuilder("chip ").append(row[1]).append("\nremark ");
    text.append(String.join("\n", Arrays.copyOfRange(row, 2, row.length)));
    try {
      return PanelFile.parse(row[0], text.toString());
    } catch (BadInputException e) {
      throw new UncheckedIOException(e);
    }
  }
}
