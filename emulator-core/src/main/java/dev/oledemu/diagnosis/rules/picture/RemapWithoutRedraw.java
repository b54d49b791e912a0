package dev.oledemu.diagnosis.rules.picture;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.diagnosis.mend.Changes;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.diagnosis.observe.VisibleRam;
import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import java.util.List;

/** The segment remap changes after the picture is written, and acts only on later data. */
public record RemapWithoutRedraw(Controller chip, PanelState panel, TrafficSoFar traffic)
    implements Check.OnPicture {
  /** An edit holds the words that it sends again. This many are more than any frame has. */
  private static final int MOST_RESENT = 1 << 17;

  @Override
  public void judge(VisibleRam ram, Mistakes found) {
    if (panel.isGlass() && ram.lit() > 0 && ram.litUnderOtherRemap() == ram.lit()) {
      String cause =
          "The segment remap changes after the picture is written, and it acts only on later data.";
      String symptom =
          "The picture is not flipped left to right, so a 180 degree turn comes out mirrored.";
      String advice = "Send the whole picture again after the remap.";
      found.add(
          Mistake.warning(traffic.settings().whereSet(Register.SEGMENT_REMAP), cause, symptom)
              .advice(advice)
              .fix(advice, resent(ram.writtenBy())));
    }
  }

  private List<Change> resent(Span picture) {
    long firstData = picture.first() - (chip.port().format().words() - 1);
    long from = traffic.history().startOfAddressing(firstData);
    if (picture.end() - from > MOST_RESENT) {
      return List.of();
    }
    Change again =
        new Change(traffic.words(), new Operation.Resend(from, (int) (picture.end() - from)));
    return from == firstData
        ? List.of(Changes.insert(traffic.words(), panel.windowBytes(panel.area())), again)
        : List.of(again);
  }
}
