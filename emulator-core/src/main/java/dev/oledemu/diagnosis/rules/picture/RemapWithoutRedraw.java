package dev.oledemu.diagnosis.rules.picture;

import static dev.oledemu.hardware.spec.Register.COLUMN_START;
import static dev.oledemu.hardware.spec.Register.PAGE_START;
import static dev.oledemu.hardware.spec.Register.SEGMENT_REMAP;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Remedies;
import dev.oledemu.diagnosis.check.Sight;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import java.util.ArrayList;
import java.util.List;

/** The segment remap changes after the picture is written, and acts only on later data. */
public final class RemapWithoutRedraw extends Check implements Check.OnPicture {
  private static final int MOST_RESENT = 1 << 16;

  public RemapWithoutRedraw(Bench bench) {
    super(bench);
  }

  @Override
  public void judge(Sight sight, Findings verdict) {
    if (!bench.panel.isGlass() || sight.lit() == 0 || sight.litUnderOtherRemap() < sight.lit()) {
      return;
    }
    String advice = "Send the whole picture again after the remap.";
    Suspicion suspicion =
        new Suspicion(
                Rule.REMAP_WITHOUT_REDRAW,
                Severity.WARNING,
                bench.whereSet(SEGMENT_REMAP),
                "The segment remap changes after the picture is written, and it acts only on later data.",
                "The picture is not flipped left to right, so a 180 degree turn comes out mirrored.")
            .advice(advice);
    Span picture = sight.writtenBy();
    long firstData = picture.first() - (bench.chip.port().format().words() - 1);
    long from = bench.history.startOfAddressing(firstData);
    long count = picture.first() + picture.count() - from;
    if (count <= MOST_RESENT) {
      List<Change> changes = new ArrayList<>();
      if (from == firstData) {
        changes.add(
            Remedies.insert(
                bench.words(),
                bench.usual.encode(
                    bench.glass().asWindowIn(bench.registers()),
                    List.of(COLUMN_START, PAGE_START))));
      }
      changes.add(new Change(bench.words(), new Operation.Resend(from, (int) count)));
      suspicion.fix(advice, changes);
    }
    verdict.add(suspicion);
  }
}
