package dev.oledemu.check;

import dev.oledemu.chip.Instruction;
import dev.oledemu.drive.DisplayMode;
import dev.oledemu.drive.Drive;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.panel.Wiring;
import dev.oledemu.spec.Command;
import dev.oledemu.spec.Register;

/** Why the glass is dark or dim: the display is off, or has no supply, or no current reference. */
final class PowerCheck implements Check {
  private final Bench bench;
  private final Wiring wiring;

  /** Whether the glass has given light since the last picture was drawn. */
  private boolean shown;

  private boolean everShown;
  private boolean drawn;

  PowerCheck(Bench bench) {
    this.bench = bench;
    this.wiring = bench.panel.wiring();
  }

  @Override
  public void wordArrived(boolean data, int word) {
    look();
    if (data && word != 0) {
      pictureDrawn();
    }
  }

  @Override
  public void commandExecuted(Instruction instruction) {
    Command command = instruction.command();
    if (command.carries(Register.LINE_COLOUR)) {
      pictureDrawn();
    }
  }

  @Override
  public void resetting() {
    look();
  }

  private void look() {
    if (!shown && bench.isShowing()) {
      shown = true;
      everShown = true;
    }
  }

  private void pictureDrawn() {
    drawn = true;
    shown = bench.isShowing();
  }

  @Override
  public void conclude(Findings verdict) {
    if (!bench.reachedChip()) {
      return;
    }
    if (!bench.isOn()) {
      concludeOff(verdict);
      return;
    }
    Drive drive = bench.chip.drive();
    if (!wiring.isPoweredBy(drive)) {
      verdict.add(
          Rule.CHARGE_PUMP_OFF,
          Severity.ERROR,
          bench.whenSet(Register.CHARGE_PUMP),
          new Explanation(
              "The display is on, but the charge pump that feeds this panel is off.",
              "The panel stays dark.",
              "Send "
                  + bench.bytesFor(Register.CHARGE_PUMP)
                  + " before AF. If the module has its own supply, say 'vcc external'."));
    }
    if (!wiring.hasIref(drive)) {
      verdict.add(
          Rule.NO_IREF,
          Severity.WARNING,
          bench.whenSet(Register.INTERNAL_IREF),
          new Explanation(
              "This panel has no IREF resistor, and the internal reference is off.",
              "The picture is very dim, and contrast has no effect.",
              "Send "
                  + bench.bytesFor(Register.INTERNAL_IREF, Register.IREF_LEVEL)
                  + " before AF."));
    }
    if (bench.registers().isSet(Register.VCC_SELECT)) {
      verdict.add(
          Rule.INVALID_PARAMETER,
          Severity.NOTE,
          bench.whenSet(),
          new Explanation(
              "The display is on with the master configuration at a reserved value.",
              "It is lit here, but the datasheet does not promise that.",
              "Send AD 8E before AF."));
    }
    if (drive.mode() == DisplayMode.ALL_OFF) {
      verdict.add(
          Rule.DISPLAY_OFF,
          Severity.WARNING,
          bench.whenSet(Register.DISPLAY_MODE),
          new Explanation(
              "The display mode is Entire Display OFF. On the monochrome chips, that opcode means normal display.",
              "The panel stays dark.",
              "Send " + bench.bytesFor(Register.DISPLAY_MODE) + "."));
    }
  }

  private void concludeOff(Findings verdict) {
    boolean wasOn = bench.changes(Register.DISPLAY_ON) > 0;
    String fix =
        "Send "
            + (wiring.isPoweredBy(bench.chip.drive())
                ? ""
                : bench.bytesFor(Register.CHARGE_PUMP) + " ")
            + "AF";
    Severity severity;
    String message;
    if (shown) {
      severity = Severity.NOTE;
      message = "The display is switched off at the end, after showing its picture.";
    } else if (everShown) {
      severity = Severity.WARNING;
      message = "The last picture is drawn while the display is off, and is never shown.";
    } else {
      severity = drawn ? Severity.ERROR : Severity.WARNING;
      message =
          wasOn
              ? "The display is switched off again before it has given any light."
              : "The display is never switched on.";
    }
    verdict.add(
        Rule.DISPLAY_OFF,
        severity,
        bench.whenSet(),
        new Explanation(message, "The panel is dark.", fix + " to show the picture."));
  }
}
