package dev.oledemu.diagnosis.rules.picture;

import static dev.oledemu.hardware.spec.Register.COM_REVERSE;
import static dev.oledemu.hardware.spec.Register.SEGMENT_REMAP;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.intent.Updates;
import dev.oledemu.diagnosis.mend.SetUpChanges;
import dev.oledemu.diagnosis.observe.DriverSettings;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.VisibleRam;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.text.Text;

/** The picture is flipped along one axis only. With transposed data that makes a quarter turn. */
public record MirroredPicture(
    PanelState panel, DriverSettings settings, Updates updates, SetUpChanges setUp)
    implements Check.OnPicture {
  @Override
  public void judge(VisibleRam ram, Mistakes found) {
    boolean mirrored = panel.isUsual(SEGMENT_REMAP) != panel.isUsual(COM_REVERSE);
    if (!mirrored
        || !panel.isGlass()
        || updates.pictures().transposes()
        || ram.litUnderOtherRemap() * 2 >= ram.lit()) {
      return;
    }
    Register unusual = panel.isUsual(COM_REVERSE) ? SEGMENT_REMAP : COM_REVERSE;
    Register other = unusual == COM_REVERSE ? SEGMENT_REMAP : COM_REVERSE;
    // The one that the driver set last, or set at all, shows which way up it wants the picture.
    boolean turnedOnPurpose =
        settings.setter(unusual).isPresent()
            && (settings.setter(other).isEmpty() || settings.changes(unusual) > 1);
    Register wrong = turnedOnPurpose ? other : unusual;
    String cause =
        "The segment remap and the COM scan direction do not go together on this panel, which is upright with %s."
            .formatted(Text.hex(panel.usualBytes(SEGMENT_REMAP, COM_REVERSE)));
    String symptom =
        "The picture is mirrored " + (wrong == COM_REVERSE ? "top to bottom." : "left to right.");
    found.add(
        Mistake.warning(settings.whereSet(wrong, other, unusual), cause, symptom)
            .fix("", setUp.flip(wrong))
            .orFix("the other way up", "", setUp.flip(turnedOnPurpose ? unusual : other)));
  }
}
