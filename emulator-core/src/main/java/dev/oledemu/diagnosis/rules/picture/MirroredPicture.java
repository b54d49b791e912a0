package dev.oledemu.diagnosis.rules.picture;

import static dev.oledemu.hardware.spec.Register.COM_REVERSE;
import static dev.oledemu.hardware.spec.Register.SEGMENT_REMAP;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Sight;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.model.Change;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.List;

/** The picture is flipped along one axis only. With transposed data that makes a quarter turn. */
public final class MirroredPicture extends Check implements Check.OnPicture {
  public MirroredPicture(Bench bench) {
    super(bench);
  }

  @Override
  public void judge(Sight sight, Findings verdict) {
    boolean mirrored = bench.isUsual(SEGMENT_REMAP) != bench.isUsual(COM_REVERSE);
    if (!mirrored
        || !bench.panel.isGlass()
        || bench.habits().transposes()
        || sight.litUnderOtherRemap() * 2 >= sight.lit()) {
      return;
    }
    Register unusual = bench.isUsual(COM_REVERSE) ? SEGMENT_REMAP : COM_REVERSE;
    Register other = unusual == COM_REVERSE ? SEGMENT_REMAP : COM_REVERSE;
    // The one that the driver set last, or set at all, shows which way up it wants the picture.
    boolean turnedOnPurpose =
        bench.setter(unusual).isPresent()
            && (bench.setter(other).isEmpty() || bench.settings.changes(unusual) > 1);
    Register wrong = turnedOnPurpose ? other : unusual;
    verdict.add(
        new Suspicion(
                Rule.MIRRORED_PICTURE,
                Severity.WARNING,
                bench.whereSet(wrong, other, unusual),
                "The segment remap and the COM scan direction do not go together on this panel, which is upright with "
                    + Text.hex(bench.usualBytes(SEGMENT_REMAP, COM_REVERSE))
                    + ".",
                "The picture is mirrored "
                    + (wrong == COM_REVERSE ? "top to bottom." : "left to right."))
            .fix("", flipped(wrong))
            .fix("", flipped(wrong == other ? unusual : other)));
  }

  private List<Change> flipped(Register register) {
    return bench.remedies.set(register, 1 - bench.registers().get(register));
  }
}
