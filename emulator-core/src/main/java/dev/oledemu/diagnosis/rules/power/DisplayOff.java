package dev.oledemu.diagnosis.rules.power;

import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;
import static dev.oledemu.hardware.spec.Register.DISPLAY_MODE;
import static dev.oledemu.hardware.spec.Register.DISPLAY_ON;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Ending;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.check.Trait;
import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.diagnosis.intent.Updates;
import dev.oledemu.diagnosis.mend.Changes;
import dev.oledemu.diagnosis.mend.Fix;
import dev.oledemu.diagnosis.mend.SetUpChanges;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Site;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.hardware.drive.DisplayMode;
import dev.oledemu.hardware.spec.Purpose;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The display is never switched on, is off when its picture is drawn, or drives no pixel. */
public record DisplayOff(
    PanelState panel, TrafficSoFar traffic, Updates updates, SetUpChanges setUp) implements Check {
  private static final String DARK = "The panel stays dark.";

  @Override
  public void conclude(Ending ending, Mistakes found) {
    if (traffic.words() > 0 && !panel.isOn()) {
      boolean showedLast =
          traffic.litUntilWord() >= Math.max(0, updates.pictures().drawnUntilWord());
      boolean drawsLater =
          ending != Ending.WHOLE && ending != Ending.SO_FAR && !updates.pictures().drewSomething();
      found.add(
          showedLast
              ? offAtTheEnd()
              : drawsLater || setsNothingUp() ? notOnYet() : neverShown(ending));
    } else if (panel.isOn() && panel.mode() == DisplayMode.ALL_OFF) {
      String cause =
          panel.command(DISPLAY_MODE, panel.registers().get(DISPLAY_MODE))
              + " is Entire Display OFF on this chip, though it means normal display on the SSD1306 and others.";
      found.add(
          Mistake.error(traffic.settings().whereSet(DISPLAY_MODE), cause, DARK)
              .about("all off")
              .fix("", setUp.makeUsual(DISPLAY_MODE)));
    }
  }

  private Mistake offAtTheEnd() {
    String cause = "The display is switched off at the end, after showing its picture.";
    String on = panel.command(DISPLAY_ON, 1);
    return Mistake.note(traffic.settings().whereSet(), cause, "The panel is dark from then on.")
        .harmlessAsNote()
        .advice("Send " + on + " to show it again, or look at an earlier time, as with --at 1s.");
  }

  /** Whether it draws nothing, and its only set-up is to put the display to sleep. */
  private boolean setsNothingUp() {
    return traffic.firstDrawWord() == traffic.words()
        && traffic.history().between(0, traffic.words()).stream()
            .filter(sent -> sent.purpose() == Purpose.SET_UP)
            .allMatch(
                sent ->
                    Stream.of(DISPLAY_ON, CHARGE_PUMP)
                        .anyMatch(each -> sent.sets(each) && sent.valueOf(each) == 0));
  }

  private Mistake notOnYet() {
    String symptom = "The panel is dark, unless the rest of the program switches it on.";
    String advice =
        "Send "
            + panel.command(DISPLAY_ON, 1)
            + " to light it. If it was set up before, add --start running.";
    return Mistake.note(
            traffic.lastWord(), "The input ends with the display off, and draws nothing.", symptom)
        .advice(advice);
  }

  private Mistake neverShown(Ending ending) {
    long litUntil = traffic.litUntilWord();
    boolean wasOn = traffic.settings().changes(DISPLAY_ON) > 0;
    boolean undone = !wasOn && wasOnBeforeReset();
    String cause;
    if (undone) {
      cause = "A reset undoes the set-up, and the display is not switched on again.";
    } else if (litUntil >= 0) {
      cause = "The last picture is drawn while the display is off, and is never shown.";
    } else {
      cause =
          wasOn
              ? "The display is switched off again before it has given any light."
              : "The display is never switched on.";
    }
    // A program that is still at its set-up may go on.
    boolean whole = updates.pictures().drewSomething() || ending == Ending.WHOLE;
    boolean showedPicture =
        litUntil >= 0
            && (traffic.startedRunning() || litUntil > updates.pictures().firstDrawnWord());
    Site site = wasOn ? traffic.settings().whereSet() : traffic.lastWord();
    return new Mistake(
            whole && !showedPicture ? Severity.ERROR : Severity.WARNING, site, cause, DARK)
        .with(Trait.HIDES_OTHERS)
        .fixes(fixes(wasOn, undone));
  }

  private boolean wasOnBeforeReset() {
    return traffic.history().setting(DISPLAY_ON, 0).stream()
        .anyMatch(sent -> sent.valueOf(DISPLAY_ON) == 1 && sent.word() < traffic.resetWord());
  }

  private List<Fix> fixes(boolean wasOn, boolean undone) {
    List<Integer> switchOn =
        new ArrayList<>(panel.isPowered() ? List.of() : panel.usualBytes(CHARGE_PUMP));
    switchOn.addAll(panel.spec().encode(DISPLAY_ON, 1));
    List<Fix> fixes = new ArrayList<>();
    if (undone) {
      Span first = traffic.history().outerRuns(0, 1, 0).get(0);
      Operation again =
          new Operation.Resend(
              first.first(), (int) (Math.min(first.end(), traffic.resetWord()) - first.first()));
      List<Change> resent = List.of(new Change(traffic.resetWord(), again));
      fixes.add(new Fix("again", "The set-up has to come after the reset.", resent));
    }
    if (!wasOn) {
      List<Change> added = List.of(Changes.insert(setUp.end(), switchOn));
      fixes.add(new Fix("in the set-up", "That ends the set-up.", added));
    }
    String wait =
        "Or wait before %1$s: the glass lights only some %3$s after %2$s, and libraries send %1$s as the program exits."
            .formatted(
                panel.command(DISPLAY_ON, 0),
                panel.command(DISPLAY_ON, 1),
                Units.time(panel.spec().displayOnDelayNs()));
    String advice = wasOn && traffic.litUntilWord() < 0 ? wait : "That shows the picture.";
    fixes.add(new Fix("at the end", advice, List.of(Changes.insert(traffic.words(), switchOn))));
    return fixes;
  }
}
