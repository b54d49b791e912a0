package dev.oledemu.diagnosis.check;

import dev.oledemu.model.Finding;
import java.util.List;
import java.util.Optional;

/** Keeps a damaged input from being held against the driver. */
public final class CaptureReliability {
  private CaptureReliability() {}

  /**
   * The one finding that takes the place of all, if traffic is lost and that could be the cause of
   * a warning or an error.
   */
  public static Optional<Finding> overruling(List<Suspicion> suspicions) {
    Suspicion loss = null;
    boolean accuses = false;
    for (Suspicion each : suspicions) {
      loss = each.is(Trait.DOUBTS_INPUT) ? each : loss;
      accuses |= each.isSerious() && !each.is(Trait.MEASURED);
    }
    if (loss == null || !accuses) {
      return Optional.empty();
    }
    String problem =
        loss.is(Trait.ABOUT_CODE)
            ? "Not all that the code sends is known"
            : "The capture is unreliable";
    String message = problem + ", so the driver is not judged. " + loss.worst().cause;
    Mistake verdict = Mistake.error(loss.site(), message, loss.symptom());
    return Optional.of(Suspicion.of(loss.rule(), verdict.advice(loss.advice())).finding());
  }
}
