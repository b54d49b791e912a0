package dev.oledemu.cli.output.wave;

import java.io.IOException;
import java.io.Writer;
import java.util.List;

/**
 * Writes one-bit wires as a value change dump. Of the levels set within a tick, the last counts.
 */
final class VcdWriter {
  private static final char FIRST_CODE = '%';
  private static final int CODES = '~' - FIRST_CODE + 1;

  private final Writer out;
  private final int tickNs;
  private final String[] codes;
  private final boolean[] levels;
  private final boolean[] written;
  private long tick;
  private boolean started;

  VcdWriter(Writer out, String scope, List<String> wires, int tickNs, long startNs)
      throws IOException {
    this.out = out;
    this.tickNs = tickNs;
    codes = new String[wires.size()];
    levels = new boolean[wires.size()];
    written = new boolean[wires.size()];
    tick = tickOf(startNs);
    out.write("$version oledemu $end\n$timescale " + tickNs + " ns $end\n");
    out.write("$scope module " + scope + " $end\n");
    for (int wire = 0; wire < codes.length; wire++) {
      codes[wire] = code(wire);
      out.write("$var wire 1 " + codes[wire] + " " + wires.get(wire) + " $end\n");
    }
    out.write("$upscope $end\n$enddefinitions $end\n");
  }

  void set(int wire, boolean level) {
    levels[wire] = level;
  }

  /** Goes on to a time. One that has passed changes nothing. */
  void moveTo(long timeNs) throws IOException {
    if (tickOf(timeNs) > tick) {
      writeChanges();
      tick = tickOf(timeNs);
    }
  }

  void finish(long timeNs) throws IOException {
    writeChanges();
    out.write("#" + Math.max(tick + 1, tickOf(timeNs)) + "\n");
    out.flush();
  }

  private void writeChanges() throws IOException {
    StringBuilder changes = new StringBuilder();
    for (int wire = 0; wire < levels.length; wire++) {
      if (!started || levels[wire] != written[wire]) {
        changes.append(levels[wire] ? '1' : '0').append(codes[wire]).append('\n');
        written[wire] = levels[wire];
      }
    }
    if (!changes.isEmpty()) {
      out.write("#" + tick + "\n" + (started ? changes : "$dumpvars\n" + changes + "$end\n"));
    }
    started = true;
  }

  private long tickOf(long timeNs) {
    return (timeNs + tickNs / 2) / tickNs;
  }

  /** The codes leave out # and $, which simple readers take for a time or a keyword. */
  private static String code(int number) {
    return (number < CODES ? "" : code(number / CODES - 1)) + (char) (FIRST_CODE + number % CODES);
  }
}
