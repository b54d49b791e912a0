package dev.oledemu.check;

import dev.oledemu.chip.Instruction;
import dev.oledemu.drive.Geometry;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.panel.Wiring;
import dev.oledemu.spec.AddressMode;
import dev.oledemu.spec.Register;
import dev.oledemu.text.Text;

/**
 * Judges the last picture that was meant to be seen. Drivers pass through all sorts of states on
 * the way to it, so those are not held against them.
 */
final class PictureCheck implements Check {
  private final Bench bench;
  private boolean switchedOn;
  private boolean transposed;
  private boolean lookedForNoise;
  private long lastDrawNs;
  private long lastDrawPlace;

  /** The verdict from before a reset, which stands until the display is switched on again. */
  private Findings beforeReset = new Findings();

  PictureCheck(Bench bench) {
    this.bench = bench;
    this.switchedOn = bench.isOn();
  }

  @Override
  public void wordArrived(boolean data, int word) {
    if (data && !lookedForNoise && bench.isShowing()) {
      lookedForNoise = true;
      if (showsNoise(new Sight(bench))) {
        bench.findings.add(
            Rule.UNINITIALISED_RAM,
            Severity.NOTE,
            bench.whenSet(),
            new Explanation(
                "The display is on before all the RAM that it shows has been written.",
                "Random dots flash up at power-on.",
                "Clear RAM before sending AF."));
      }
    }
  }

  @Override
  public void cellStored(int page, int column) {
    AddressMode mode = bench.chip.pointer().mode();
    transposed =
        mode == AddressMode.SEG_PAGE || (mode == AddressMode.VERTICAL && bench.geometry().colour());
    drawnNow();
  }

  @Override
  public void commandExecuted(Instruction instruction) {
    switchedOn |= bench.isOn();
    if (Bench.isDrawing(instruction.command())) {
      drawnNow();
    }
  }

  private void drawnNow() {
    lastDrawNs = bench.chip.nowNs();
    lastDrawPlace = bench.bus.currentPlace();
  }

  @Override
  public void resetting() {
    if (switchedOn) {
      beforeReset = new Findings();
      judge(beforeReset);
      switchedOn = false;
    }
  }

  @Override
  public void conclude(Findings verdict) {
    if (switchedOn) {
      judge(verdict);
    } else {
      verdict.addAll(beforeReset);
    }
  }

  private void judge(Findings verdict) {
    Sight sight = new Sight(bench);
    if (showsNoise(sight)) {
      verdict.add(
          Rule.UNINITIALISED_RAM,
          Severity.WARNING,
          bench.whenSet(),
          new Explanation(
              Text.count(sight.unwritten, "pixel")
                  + " on the glass show RAM that was never written.",
              "They are random dots after power-on, or what an earlier program left.",
              "Clear RAM before sending AF: "
                  + fullWindow()
                  + ", then "
                  + glassBytes()
                  + " data bytes of 00."));
    }
    if (bench.panel.isGlass()) {
      new FitVerdict(bench, sight, new Moment(lastDrawNs, lastDrawPlace)).addTo(verdict);
      judgeOrientation(verdict, sight);
    }
  }

  private boolean showsNoise(Sight sight) {
    return sight.unwritten > 0 && bench.chip.drive().mode().showsRam();
  }

  private void judgeOrientation(Findings verdict, Sight sight) {
    if (sight.lit == 0) {
      return;
    }
    if (sight.litUnderOtherRemap == sight.lit) {
      verdict.add(
          Rule.REMAP_WITHOUT_REDRAW,
          Severity.WARNING,
          bench.whenSet(Register.SEGMENT_REMAP),
          new Explanation(
              "The segment remap changes after the picture is written, and it acts only on later data.",
              "The picture is not flipped left to right, so a 180 degree turn comes out mirrored.",
              "Send the picture again after the remap: " + fullWindow() + ", then the data."));
      return;
    }
    // A mirror along one axis and transposed addressing together make a quarter turn.
    boolean mirrored = bench.isUsual(Register.SEGMENT_REMAP) != bench.isUsual(Register.COM_REVERSE);
    if (mirrored && !transposed && sight.litUnderOtherRemap * 2 < sight.lit) {
      Register odd =
          bench.isUsual(Register.COM_REVERSE) ? Register.SEGMENT_REMAP : Register.COM_REVERSE;
      verdict.add(
          Rule.MIRRORED_PICTURE,
          Severity.WARNING,
          bench.whenSet(odd),
          new Explanation(
              "The segment remap and the COM scan direction do not go together on this panel.",
              "The picture is mirrored "
                  + (odd == Register.COM_REVERSE ? "top to bottom." : "left to right."),
              "Send "
                  + bench.bytesFor(Register.SEGMENT_REMAP, Register.COM_REVERSE)
                  + " before the picture."));
    }
  }

  private String fullWindow() {
    return bench.bytesFor(
        Register.ADDRESS_MODE,
        Register.COLUMN_START,
        Register.COLUMN_END,
        Register.PAGE_START,
        Register.PAGE_END);
  }

  private int glassBytes() {
    Wiring wiring = bench.panel.wiring();
    Geometry geometry = bench.geometry();
    return wiring.width() * geometry.cellBytes() * (geometry.pageOf(wiring.height() - 1) + 1);
  }
}
