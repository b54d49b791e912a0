package dev.oledemu.diagnosis.rules.power;

import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;
import static dev.oledemu.hardware.spec.Register.DISPLAY_MODE;
import static dev.oledemu.hardware.spec.Register.DISPLAY_ON;
import static dev.oledemu.hardware.spec.Register.LINE_COLOUR;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Ending;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Remedies;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.CommandRun;
import dev.oledemu.diagnosis.intent.Purpose;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.hardware.catalog.UsualSetup;
import dev.oledemu.hardware.chip.Instruction;
import dev.oledemu.hardware.drive.DisplayMode;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import java.util.ArrayList;
import java.util.List;

/** The display is never switched on, is off when its picture is drawn, or drives no pixel. */
public final class DisplayOff extends Check implements Check.OnUpdate, Check.OnCommand {
  private long firstDrawWord = Long.MAX_VALUE;
  private long lastDrawWord = -1;

  public DisplayOff(Bench bench) {
    super(bench);
  }

  @Override
  public boolean hears(Command command) {
    return command.carries(LINE_COLOUR);
  }

  @Override
  public void executed(Instruction instruction) {
    drawn(bench.words());
  }

  @Override
  public void judge(Update update, Findings findings) {}

  @Override
  public void remember(Update update) {
    if (!update.isBlank()) {
      drawn(update.endWord());
    }
  }

  private void drawn(long endWord) {
    firstDrawWord = Math.min(firstDrawWord, endWord - 1);
    lastDrawWord = endWord;
  }

  @Override
  public void conclude(Findings verdict) {
    if (bench.words() > 0 && !bench.isOn()) {
      concludeOff(verdict);
    } else if (bench.isOn() && bench.chip.drive().mode() == DisplayMode.ALL_OFF) {
      verdict.add(
          new Suspicion(
                  Rule.DISPLAY_OFF,
                  Severity.ERROR,
                  bench.whereSet(DISPLAY_MODE),
                  "A6 is Entire Display OFF on this chip, though it means normal display on the monochrome ones.",
                  "The panel stays dark.")
              .about(1)
              .fix("", bench.remedies.makeUsual(DISPLAY_MODE)));
    }
  }

  private void concludeOff(Findings verdict) {
    Update latest = bench.updates.back(0);
    long drawnUntil =
        latest == null || latest.isBlank()
            ? lastDrawWord
            : Math.max(lastDrawWord, latest.endWord());
    long litUntil = bench.litUntilWord();
    if (litUntil >= Math.max(0, drawnUntil)) {
      verdict.add(
          new Suspicion(
                  Rule.DISPLAY_OFF,
                  Severity.NOTE,
                  bench.whereSet(),
                  "The display is switched off at the end, after showing its picture.",
                  "The panel is dark from then on.")
              .harmlessAsNote()
              .advice("Send AF to show it again, or look at an earlier time."));
      return;
    }
    boolean wasOn = bench.settings.changes(DISPLAY_ON) > 0;
    boolean showedPicture = litUntil >= 0 && (bench.startedRunning || litUntil > firstDrawWord);
    boolean undone = !wasOn && wasOnBeforeReset();
    String cause =
        undone
            ? "A reset undoes the set-up, and the display is not switched on again."
            : cause(litUntil >= 0, wasOn);
    // Traffic that is still at the set-up, or has none, may be only a part of what the driver
    // sends.
    boolean whole = drawnUntil >= 0 || (bench.ending() == Ending.WHOLE && hasSetUp());
    Suspicion suspicion =
        new Suspicion(
                Rule.DISPLAY_OFF,
                whole && !showedPicture ? Severity.ERROR : Severity.WARNING,
                wasOn ? bench.whereSet() : bench.lastWord(),
                cause,
                "The panel stays dark.")
            .with(Suspicion.Trait.HIDES_OTHERS)
            .advice("Send AF. If the display was set up before this traffic, say 'start running'.");
    verdict.add(whole || hasSetUp() ? withFixes(suspicion, wasOn, undone) : suspicion);
  }

  private static String cause(boolean gaveLight, boolean wasOn) {
    if (gaveLight) {
      return "The last picture is drawn while the display is off, and is never shown.";
    }
    return wasOn
        ? "The display is switched off again before it has given any light."
        : "The display is never switched on.";
  }

  private boolean wasOnBeforeReset() {
    return bench.history.setting(DISPLAY_ON, 0).stream()
        .anyMatch(sent -> sent.valueOf(DISPLAY_ON) == 1 && sent.word() < bench.resetWord());
  }

  private boolean hasSetUp() {
    return bench.updates.count() > 0
        || bench.history.between(0, bench.words()).stream()
            .anyMatch(sent -> sent.purpose() == Purpose.SET_UP);
  }

  private Suspicion withFixes(Suspicion suspicion, boolean wasOn, boolean undone) {
    List<Integer> switchOn =
        new ArrayList<>(
            bench.panel.wiring().isPoweredBy(bench.chip.drive())
                ? List.of()
                : bench.usualBytes(CHARGE_PUMP));
    switchOn.add(UsualSetup.DISPLAY_ON_COMMAND);
    CommandRun setUp = bench.history.outerRuns(0, 1, 0).stream().findFirst().orElse(null);
    if (undone && setUp != null) {
      int length = (int) Math.min(setUp.length(), bench.resetWord() - setUp.firstWord());
      suspicion.fix(
          "The set-up has to come after the reset.",
          new Change(bench.resetWord(), new Operation.Resend(setUp.firstWord(), length)));
    }
    if (!wasOn) {
      suspicion.fix("That ends the set-up.", Remedies.insert(bench.remedies.setUpEnd(), switchOn));
    }
    String advice =
        wasOn && bench.litUntilWord() < 0
            ? "Or wait before AE: the glass lights only some 100 ms after AF, and libraries send AE as the program exits."
            : "That shows the picture.";
    return suspicion.fix(advice, Remedies.insert(bench.words(), switchOn));
  }
}
