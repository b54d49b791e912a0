package dev.oledemu.diagnosis.observe;

import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.hardware.chip.DataRun;

/**
 * Where something happened.
 *
 * @param timeNs the time
 * @param place the line or sample of the input
 * @param span the words or the transfer
 */
public record Site(long timeNs, long place, Span span) {
  /** The first words of some data. */
  public static Site of(DataRun run, long words) {
    return new Site(run.startNs(), run.place(), Span.words(run.firstWord(), words));
  }

  /** The same time and place, pointing at other words or transfers. */
  public Site covering(Span other) {
    return new Site(timeNs, place, other);
  }
}
