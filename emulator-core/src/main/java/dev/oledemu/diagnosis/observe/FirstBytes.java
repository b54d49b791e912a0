package dev.oledemu.diagnosis.observe;

import dev.oledemu.hardware.catalog.SetUpScore;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.text.ByteList;
import dev.oledemu.text.Text;
import java.util.List;

/** The first command or data bytes, and how many there have been. A set-up would be among them. */
public final class FirstBytes {
  /** Enough to know a set-up by. */
  private static final int MOST_KEPT = 48;

  private static final int MOST_QUOTED = 8;

  private final byte[] bytes = new byte[MOST_KEPT];
  private long count;

  void add(int value) {
    if (count < MOST_KEPT) {
      bytes[(int) count] = (byte) value;
    }
    count++;
  }

  void add(DataRun run) {
    if (count < MOST_KEPT) {
      run.copyTo(bytes, (int) count, Math.min(run.words(), MOST_KEPT - (int) count));
    }
    count += run.words();
  }

  public long count() {
    return count;
  }

  public List<Integer> values() {
    return new ByteList(bytes, (int) Math.min(count, MOST_KEPT));
  }

  /** The same bytes, each with its bits in the other order. */
  public FirstBytes reversed() {
    FirstBytes reversed = new FirstBytes();
    values().forEach(value -> reversed.add(Integer.reverse(value) >>> 24));
    reversed.count = count;
    return reversed;
  }

  public boolean opensWithSetUp(ChipSpec chip) {
    return SetUpScore.of(chip, values()).opensWithSetUp();
  }

  /** The first few of some bytes, such as "AE D5 80 ...". */
  public static String quote(List<Integer> bytes) {
    return bytes.size() > MOST_QUOTED
        ? Text.hex(bytes.subList(0, MOST_QUOTED)) + " ..."
        : Text.hex(bytes);
  }

  @Override
  public String toString() {
    return quote(values());
  }
}
