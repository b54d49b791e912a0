package dev.oledemu.diagnosis.search;

import static dev.oledemu.hardware.spec.Register.COLOUR_FORMAT;

import dev.oledemu.diagnosis.check.Checks;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.check.Trait;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Purpose;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Proof;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says which of the edits that were made are proved by the picture, and which are guesses. */
final class Proofs {
  private final Lab lab;
  private final Outcome first;
  private final Outcome last;
  private final List<Attempt> steps;

  /** Whether the glass ends up showing the picture that was meant. */
  private final boolean showsMeant;

  /** Takes the picture on the driver's own module, if it was ported and draws no warning there. */
  Proofs(Lab lab, Outcome first, List<Attempt> steps, @Nullable Picture atHome) {
    this.lab = lab;
    this.first = first;
    this.steps = steps;
    last = steps.isEmpty() ? first : steps.get(steps.size() - 1).after();
    if (lab.expected != null) {
      showsMeant = last.distance() == 0;
    } else if (atHome != null) {
      showsMeant = last.picture().distance(atHome) == 0;
    } else {
      int delivering = (int) steps.stream().takeWhile(Proofs::onlyDelivers).count();
      Outcome asSent = delivering == 0 ? first : steps.get(delivering - 1).after();
      showsMeant =
          !last.doubtsPicture()
              && new MeantPicture(asSent, last, steps.subList(delivering, steps.size())).isShown();
    }
  }

  Proof of(Attempt step) {
    if (lab.expected != null && showsMeant) {
      return Proof.CONFIRMED;
    }
    boolean besideThePicture = step.suspicion().is(Trait.BESIDE_PICTURE) && !step.changesPicture();
    // A picture that stays as it was bears nothing out. A dark one can hide what an edit does.
    boolean bearsOnPicture =
        step.changesPicture()
            || step.fix().isMove()
            || (step.clearsWarning() && first.picture().distance(last.picture()) > 0);
    return !guesses(step) && ((showsMeant && bearsOnPicture) || besideThePicture)
        ? Proof.CONFIRMED
        : Proof.LIKELY;
  }

  /** Whether the last picture is the one that was meant, with no guess in it. */
  boolean provesPicture() {
    return showsMeant && (lab.expected != null || steps.stream().noneMatch(this::guesses));
  }

  /** Whether it brings the driver's own bytes to the chip, in the one way that there is. */
  private static boolean onlyDelivers(Attempt step) {
    Operation operation = step.fix().changes().get(0).operation();
    return step.suspicion().is(Trait.DELIVERS)
        || operation instanceof Operation.Rewire
        || operation instanceof Operation.Readdress
        || step.fix().changes().stream().allMatch(each -> closesWindow(step, each.operation()));
  }

  /**
   * Whether it gives a window that had one end the same for its other, and the data then fills
   * every window exactly. Whichever end was lost, there is no other window of that size.
   */
  private static boolean closesWindow(Attempt step, Operation operation) {
    if (!(operation instanceof Operation.Replace replace) || replace.removed().size() != 2) {
      return false;
    }
    int opcode = replace.removed().get(0);
    int end = replace.removed().get(1);
    Checks mended = step.after().checks();
    Command command = mended.panel().spec().command(opcode);
    return command != null
        && Purpose.of(command) == Purpose.WINDOW
        && replace.inserted().equals(List.of(opcode, end, end))
        && mended.updates().habits().fillsEachWindowOnce();
  }

  /** Whether it invents, drops or rearranges bytes of a picture, or the format of its pixels. */
  private boolean guesses(Attempt step) {
    Suspicion cause = step.suspicion();
    boolean dropsNoPixels =
        step.fix().isMove() || cause.is(Trait.FRAMING) || cause.is(Trait.KEEPS_PICTURE);
    boolean guesses = cause.is(Trait.GUESSES_BYTES);
    for (Change change : step.fix().changes()) {
      guesses |= change.operation() instanceof Operation.Blanks;
      guesses |= change.operation() instanceof Operation.Drop && !dropsNoPixels;
      guesses |= change.operation() instanceof Operation.Replace replace && makesUpFormat(replace);
    }
    return guesses;
  }

  private boolean makesUpFormat(Operation.Replace replace) {
    int opcode = lab.panel.chipSpec().commandFor(COLOUR_FORMAT).map(Command::opcode).orElse(-1);
    return replace.removed().size() != replace.inserted().size()
        && (replace.removed().contains(opcode) || replace.inserted().contains(opcode));
  }
}
