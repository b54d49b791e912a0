package dev.oledemu.diagnosis.intent;

import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.text.Text;
import java.util.List;
import java.util.stream.IntStream;

/** The first bytes of one kind, and how many there have been. They show a set-up, if any does. */
public final class FirstBytes {
  private static final int MOST_KEPT = 48;
  private static final int MOST_QUOTED = 8;

  private final byte[] bytes = new byte[MOST_KEPT];
  private long count;

  public void add(int value) {
    if (count < MOST_KEPT) {
      bytes[(int) count] = (byte) value;
    }
    count++;
  }

  public void add(DataRun run) {
    if (count < MOST_KEPT) {
      run.copyTo(bytes, (int) count, Math.min(run.words(), MOST_KEPT - (int) count));
    }
    count += run.words();
  }

  public long count() {
    return count;
  }

  public List<Integer> values() {
    return IntStream.range(0, kept()).mapToObj(i -> bytes[i] & 0xFF).toList();
  }

  /** The same bytes, each with its bits in the other order. */
  public FirstBytes reversed() {
    FirstBytes reversed = new FirstBytes();
    values().forEach(value -> reversed.add(Integer.reverse(value) >>> 24));
    reversed.count = count;
    return reversed;
  }

  public boolean opensWithSetUp(ChipSpec spec) {
    return Reading.opensWithSetUp(spec, bytes, 0, kept());
  }

  /** Such as "AE D5 80 ...". */
  @Override
  public String toString() {
    return Text.hex(values().subList(0, Math.min(kept(), MOST_QUOTED)))
        + (count > MOST_QUOTED ? " ..." : "");
  }

  private int kept() {
    return (int) Math.min(count, MOST_KEPT);
  }
}
