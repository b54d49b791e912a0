package dev.oledemu.cli.input.decoded;

import dev.oledemu.cli.input.Format;
import java.util.ArrayList;
import java.util.List;

/** The formats of this package, in the order in which they are tried. */
public final class DecodedFormats {
  private DecodedFormats() {}

  /** Formats with a header or keywords of their own. */
  public static List<Format> exports() {
    return List.of(
        new AnalyzerI2cFormat(),
        new AnalyzerSpiFormat(),
        new DataTableFormat(),
        new SigrokTextFormat(),
        new FtraceFormat(),
        new ScriptFormat());
  }

  /** Bytes with little to recognise them by, which are therefore tried last. */
  public static List<Format> bareBytes() {
    List<Format> formats = new ArrayList<>();
    for (Reading reading : Reading.values()) {
      formats.add(new PastedHexFormat(reading));
    }
    for (Reading reading : Reading.values()) {
      formats.add(new BinaryFormat(reading));
    }
    return formats;
  }
}
