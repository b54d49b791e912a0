package dev.oledemu.diagnosis.rules.update;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Payload;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import java.util.stream.IntStream;

/**
 * I2C libraries drop what does not fit their buffer, without a word. The sign is transfers that all
 * stop at a buffer's size, in updates that are too short.
 */
public final class TruncatedTransfer extends Check implements Check.OnUpdate {
  private static final int SMALLEST_BUFFER = 16;

  /** A driver that gets one whole page through has no such trouble. */
  private boolean sentWhole;

  public TruncatedTransfer(Bench bench) {
    super(bench);
  }

  @Override
  public void judge(Update update, Findings findings) {
    Payload payload = bench.updates.payload();
    int chunks = payload.chunks();
    int length = chunks == 0 ? 0 : payload.chunkLength(0);
    int buffer = Integer.highestOneBit(length + 2);
    boolean atBufferSize = buffer >= SMALLEST_BUFFER && buffer > length;
    boolean byPage = update.addressing().byCursor() || update.mode() == AddressMode.PAGE;
    long lacking = (byPage ? bench.glassWidth() : update.pictureWords()) - update.words();
    if (!atBufferSize || lacking <= 0 || update.end() != Update.End.FINISHED) {
      return;
    }
    int full =
        (int)
            IntStream.range(0, chunks)
                .takeWhile(chunk -> payload.chunkLength(chunk) == length)
                .count();
    boolean evenly = full == chunks ? lacking % full == 0 : full == chunks - 1 && lacking == full;
    if (evenly
        && (byPage
            ? update.column() == bench.glass().left()
            : update.addressing().byWindow() || chunks > 3)) {
      report(
          update,
          findings,
          buffer,
          full,
          length + lacking / full,
          byPage ? Math.min(4, bench.glassPages()) : 1);
    }
  }

  @Override
  public void remember(Update update) {
    sentWhole |=
        update.words()
            >= (update.addressing().byCursor() ? bench.glassWidth() : bench.glassCells());
  }

  @Override
  public void conclude(Findings verdict) {
    if (sentWhole) {
      verdict.withdraw(Rule.TRUNCATED_TRANSFER, 0);
    }
  }

  private void report(
      Update update, Findings findings, int buffer, int chunks, long meant, int fewestCases) {
    int length = bench.updates.payload().chunkLength(0);
    findings.add(
        new Suspicion(
                Rule.TRUNCATED_TRANSFER,
                Severity.ERROR,
                update.siteOf(0, length),
                "Every data transfer stops after "
                    + length
                    + " bytes where "
                    + meant
                    + " are needed. That is what a "
                    + buffer
                    + "-byte I2C buffer leaves, as in Arduino's Wire, which drops the rest.",
                "Part of the picture is never drawn, and the rest can be displaced.")
            .atLeast(fewestCases)
            .fix(
                "They stand for the bytes that were dropped. Split the data into transfers of at most "
                    + length
                    + " bytes, each after its own 40.",
                new Change(
                    update.firstWord() + length,
                    chunks,
                    length,
                    new Operation.Blanks(meant - length))));
  }
}
