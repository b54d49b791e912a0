package dev.oledemu.diagnosis.rules.update;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Payload;
import dev.oledemu.diagnosis.intent.Roughness;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** An update goes on after its window is full, and is drawn over its own start. */
public final class LongUpdate extends Check implements Check.OnUpdate {
  /** It fills its window several times over, as an animation also does. */
  private static final int OVER_AGAIN = 1;

  private static final int HABIT = 8;

  public LongUpdate(Bench bench) {
    super(bench);
  }

  @Override
  public void judge(Update update, Findings findings) {
    long whole = update.pictureWords();
    if (update.words() <= whole
        || update.isFill()
        || update.mode() == AddressMode.PAGE
        || update.end() == Update.End.CUT_OFF) {
      return;
    }
    long surplus = update.words() % whole;
    boolean byWindow = update.addressing().byWindow();
    boolean small = whole < bench.glassCells();
    if (surplus == 0) {
      if (byWindow && (small || endsBlank(update))) {
        report(update, findings, small ? OVER_AGAIN : 0, update.words() - whole);
      }
    } else if (surplus <= whole / 16 || (byWindow && (small || update.words() < 2 * whole))) {
      report(update, findings, 0, surplus);
    }
  }

  /** The buffer of a taller panel is half empty, and that half wipes the picture out. */
  private boolean endsBlank(Update update) {
    Payload payload = bench.updates.payload();
    return update.words() == 2 * update.pictureWords()
        && payload.length() == update.words()
        && IntStream.range(payload.length() / 2, payload.length())
            .allMatch(i -> payload.bytes()[i] == 0);
  }

  private void report(Update update, Findings findings, int subject, long surplus) {
    Payload payload = bench.updates.payload();
    int chunk = payload.chunkLongerBy((int) surplus);
    long from =
        chunk < 0 ? smoothestCut(update, (int) surplus) : payload.chunkStart(chunk + 1) - surplus;
    List<Change> resized = Resizing.toFit(bench, update);
    boolean windowFirst = update.cells() <= bench.glassCells();
    String fit = "That is the size of the data.";
    findings.add(
        new Suspicion(
                Rule.LONG_UPDATE,
                Severity.WARNING,
                update.siteOf(from, surplus),
                "An update has "
                    + Text.count(update.words(), "byte")
                    + ", "
                    + surplus
                    + " too many for its window, "
                    + update.window().describe(bench.geometry())
                    + "."
                    + (chunk < 0
                        ? ""
                        : " One of its transfers is that much longer than the others."),
                "The last bytes wrap to the window's start, and whatever follows the extra ones is displaced.")
            .about(subject)
            .size(surplus)
            .fix(fit, windowFirst ? resized : List.of())
            .fix(
                "Which bytes are the extra ones is a guess.",
                new Change(update.wordAt(from), new Operation.Drop(surplus)))
            .fix(fit, resized));
  }

  /**
   * Whether the extra bytes are at the end or at the start, by which gives the smoother picture.
   */
  private long smoothestCut(Update update, int surplus) {
    Payload payload = bench.updates.payload();
    int size = (int) update.pictureWords();
    if (payload.length() != size + surplus || surplus >= size || update.cellWords() > 2) {
      return update.words() - surplus;
    }
    ToLongFunction<byte[]> roughness =
        bytes ->
            update.cellWords() == 2
                ? Roughness.ofColours(bytes, update.width())
                : Roughness.ofPages(bytes, update.width());
    long withoutLast = roughness.applyAsLong(Arrays.copyOfRange(payload.bytes(), 0, size));
    long withoutFirst =
        roughness.applyAsLong(Arrays.copyOfRange(payload.bytes(), surplus, size + surplus));
    return withoutFirst < withoutLast ? 0 : size;
  }

  @Override
  public void conclude(Findings verdict) {
    if (bench.habits().partWindows() * HABIT > bench.habits().wholeWindows()) {
      verdict.withdraw(Rule.LONG_UPDATE, OVER_AGAIN);
    }
  }
}
