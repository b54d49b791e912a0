package dev.oledemu.capture.format.saleae;

import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.bytes.Timeline;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.model.BadInputException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the transfers of an analyser's export start, in two passes before it is played.
 *
 * <p>Packet IDs decide if they vary, but Logic 2 writes 0 on every row. Then time decides: a new
 * transfer puts an address between two bytes, so they are at least two byte times apart. A master
 * can also pause within a transfer. If most gaps are followed by a control byte, the others are
 * taken for such pauses.
 */
final class TransferBounds {
  /** Just under the two byte times that a new address costs. */
  private static final double GAP_IN_BYTE_TIMES = 1.75;

  private final Input input;

  /** The shortest time between two bytes for each address, since devices differ in their clock. */
  private final long[] byteTimeNs = new long[256];

  private boolean packetsVary;
  private long gaps;
  private long gapsBeforeControlByte;
  private @Nullable Row previous;

  /** A row of the export. A refused address has no values. */
  record Row(
      long line, long timeNs, String packet, int address, boolean read, List<Integer> values) {
    boolean continues(Row earlier) {
      return address == earlier.address
          && read == earlier.read
          && !values.isEmpty()
          && !earlier.values.isEmpty();
    }

    boolean isForDisplay() {
      return !read && (I2c.isDisplay(address) || I2c.isShiftedDisplay(address));
    }
  }

  TransferBounds(Input input) {
    this.input = input;
    Arrays.fill(byteTimeNs, Long.MAX_VALUE);
  }

  void startPass() {
    previous = null;
  }

  /** The first pass. */
  void measure(Row row) throws BadInputException {
    Row earlier = advance(row);
    if (earlier == null) {
      return;
    }
    if (row.timeNs < earlier.timeNs) {
      throw input.error(row.line, Timeline.GOES_BACK);
    }
    packetsVary |=
        !row.packet.equals(earlier.packet) && !row.packet.isEmpty() && !earlier.packet.isEmpty();
    if (row.continues(earlier)) {
      byteTimeNs[row.address] = Math.min(byteTimeNs[row.address], row.timeNs - earlier.timeNs);
    }
  }

  /** The second pass. */
  void count(Row row) throws BadInputException {
    Row earlier = advance(row);
    if (packetsVary || earlier == null || !row.isForDisplay() || !row.continues(earlier)) {
      return;
    }
    if (row.timeNs == earlier.timeNs) {
      throw input.error(
          row.line,
          "two bytes have the same time, so transfers cannot be told apart; use the export as the"
              + " analyser wrote it, with every digit");
    }
    if (followsGap(row, earlier)) {
      gaps++;
      gapsBeforeControlByte += I2c.isControlByte(row.values.get(0)) ? 1 : 0;
    }
  }

  /** Says what the passes found. */
  void settle() {
    if (!packetsVary) {
      input.note(
          "transfers are told apart by time gaps, as this export has no START or STOP;"
              + " the data table has both");
    }
    if (allowsPauses() && gaps > gapsBeforeControlByte) {
      input.note(
          "gaps with no control byte after them are taken as pauses within a transfer: "
              + (gaps - gapsBeforeControlByte));
    }
  }

  boolean startsTransfer(Row row) {
    Row earlier = advance(row);
    if (earlier == null || !row.continues(earlier)) {
      return true;
    }
    if (packetsVary) {
      return !row.packet.equals(earlier.packet);
    }
    boolean mayBePause =
        allowsPauses() && row.isForDisplay() && !I2c.isControlByte(row.values.get(0));
    return followsGap(row, earlier) && !mayBePause;
  }

  private boolean allowsPauses() {
    return gapsBeforeControlByte * 2 > gaps;
  }

  private boolean followsGap(Row row, Row earlier) {
    return (double) (row.timeNs - earlier.timeNs) > GAP_IN_BYTE_TIMES * byteTimeNs[row.address];
  }

  private @Nullable Row advance(Row row) {
    Row earlier = previous;
    previous = row;
    return earlier;
  }
}
