package dev.oledemu.diagnosis.rules.update;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Area;
import dev.oledemu.diagnosis.intent.Habits;
import dev.oledemu.diagnosis.intent.Payload;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.List;

/**
 * An update ends before its window is full. Many drivers use a window with open ends as a cursor,
 * so how suspicious that is depends on how near it comes, and on what the driver does otherwise.
 */
public final class ShortUpdate extends Check implements Check.OnUpdate {
  /** It lacks little of a whole picture, or ends within a pixel. */
  private static final int NEAR_MISS = 0;

  /** Its window was made to measure, or it ends within a row other than the first. */
  private static final int RAGGED = 1;

  /** Its window runs to the edge, like a cursor's. */
  private static final int OPEN_ENDED = 2;

  /** It ends within a row of the whole glass, which does no lasting harm if a picture follows. */
  private static final int PART_OF_GLASS = 3;

  private static final int SMALLEST_PICTURE = 32;
  private static final int HABIT = 8;
  static final String SEND_ALL =
      "They stand for the bytes that are missing, which the driver has to send.";

  public ShortUpdate(Bench bench) {
    super(bench);
  }

  @Override
  public void judge(Update update, Findings findings) {
    judgePaused(update, findings);
    boolean ignored = update.cells() == 0 && update.words() >= update.cellWords();
    if (update.isWhole()
        || update.end() != Update.End.FINISHED
        || update.mode() == AddressMode.PAGE
        || ignored) {
      return;
    }
    long lacking = update.pictureWords() - update.words() % update.pictureWords();
    if (isNearMiss(update, lacking)) {
      report(update, findings, NEAR_MISS, lacking);
    } else if (update.addressing().byWindow() && update.words() < update.pictureWords()) {
      boolean inGlass = update.pictureWords() == (long) bench.glassCells() * update.cellWords();
      boolean likeCursor = isLikeCursor(update) || (inGlass && isText(update));
      report(update, findings, likeCursor ? OPEN_ENDED : inGlass ? PART_OF_GLASS : RAGGED, lacking);
    }
  }

  private boolean isNearMiss(Update update, long lacking) {
    boolean picture = update.pictureWords() >= SMALLEST_PICTURE && update.pages() > 1;
    boolean nearly = lacking <= update.pictureWords() / (update.addressing().byWindow() ? 4 : 16);
    return update.words() % update.cellWords() != 0
        || (picture && nearly && (update.startsAtCorner() || repeatsLast(update)));
  }

  /**
   * A pause just before a picture's end is a busy host if the rest follows, but not if a picture
   * does.
   */
  private void judgePaused(Update next, Findings findings) {
    Update paused = bench.updates.back(1);
    if (paused == null || paused.end() != Update.End.PAUSED || paused.mode() == AddressMode.PAGE) {
      return;
    }
    long lacking = paused.pictureWords() - paused.words();
    if (lacking > 0 && lacking <= paused.pictureWords() / 16 && next.words() >= paused.words()) {
      findings.add(
          new Suspicion(
                  Rule.SHORT_UPDATE,
                  Severity.WARNING,
                  paused.site(),
                  cause(paused, lacking),
                  "Each picture starts where the last one stopped, so it rolls.")
              .size(lacking)
              .fix("", List.of())
              .fix(SEND_ALL, new Change(paused.endWord(), new Operation.Blanks(lacking))));
    }
  }

  private boolean repeatsLast(Update update) {
    Update before = bench.updates.back(1);
    return before != null && before.words() == update.words();
  }

  private String cause(Update update, long lacking) {
    return "An update has "
        + Text.count(update.words(), "byte")
        + ", "
        + lacking
        + " too few for its window, "
        + update.window().describe(bench.geometry())
        + ".";
  }

  private boolean isText(Update update) {
    return !bench.geometry().colour()
        && bench.updates.payload().chunks() != 1
        && (update.cells() % 6 == 0 || update.cells() % 8 == 0);
  }

  @Override
  public void remember(Update update) {
    if (update.endWord() == bench.habits().frameEndWord()) {
      bench.findings.withdraw(Rule.SHORT_UPDATE, PART_OF_GLASS);
    }
  }

  private boolean isLikeCursor(Update update) {
    Area window = update.window();
    Area glass = bench.glass();
    boolean openRight = window.right() >= glass.right() && window.left() <= window.right();
    boolean openBottom = window.bottom() >= glass.bottom() && window.top() <= window.bottom();
    if (update.mode() == AddressMode.VERTICAL) {
      return (openRight && update.cells() % update.pages() == 0)
          || (openBottom && update.cells() < update.pages());
    }
    return (openBottom && update.cells() % update.width() == 0)
        || (openRight && update.cells() < update.width());
  }

  private void report(Update update, Findings findings, int subject, long lacking) {
    Payload payload = bench.updates.payload();
    int chunk = payload.chunkLongerBy((int) -lacking);
    long gap = chunk < 0 ? update.words() : payload.chunkStart(chunk + 1);
    long at = gap == update.words() ? update.endWord() : update.wordAt(gap);
    List<Change> resized = Resizing.toFit(bench, update);
    List<Change> padded = List.of(new Change(at, new Operation.Blanks(lacking)));

    String fit = "That is the size of the data.";
    boolean windowFirst =
        !resized.isEmpty() && (subject != NEAR_MISS || update.windowCells() < bench.glassCells());
    findings.add(
        new Suspicion(
                Rule.SHORT_UPDATE,
                Severity.WARNING,
                chunk < 0
                    ? update.site()
                    : update.siteOf(payload.chunkStart(chunk), payload.chunkLength(chunk)),
                cause(update, lacking)
                    + (chunk < 0
                        ? ""
                        : " One of its transfers is that much shorter than the others."),
                "Part of the window is not drawn, and whatever follows the gap is displaced.")
            .about(subject)
            .size(lacking)
            .fix(fit, windowFirst ? resized : List.of())
            .fix(SEND_ALL, padded)
            .fix(fit, resized));
  }

  @Override
  public void conclude(Findings verdict) {
    Habits habits = bench.habits();
    Update latest = bench.updates.back(0);
    if (latest != null && latest.endWord() == habits.frameEndWord()) {
      verdict.withdraw(Rule.SHORT_UPDATE, PART_OF_GLASS);
    }
    if (habits.partWindows() * HABIT > habits.wholeWindows() || habits.partWindows() > 1) {
      verdict.withdraw(Rule.SHORT_UPDATE, OPEN_ENDED);
    }
    if (habits.partWindows() > 2 && habits.partWindows() > habits.wholeWindows()) {
      verdict.withdraw(Rule.SHORT_UPDATE, RAGGED);
      verdict.withdraw(Rule.SHORT_UPDATE, PART_OF_GLASS);
    }
  }
}
