package dev.oledemu.capture.bytes;

import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.model.BadInputException;
import java.util.ArrayList;
import java.util.List;

/** The shape of the unlabelled bytes of one array or file, from which their reading is decided. */
final class ByteBlock {
  /** Fewer control bytes in a row of pairs may be chance. */
  private static final int FEWEST_PAIRS = 4;

  /** A set-up has shown itself within so many bytes. */
  private static final int HEAD_BYTES = 64;

  private final long place;
  private final List<Integer> head = new ArrayList<>();
  private final DataRuns runs = new DataRuns();
  private final TransferSplitter splitter = new TransferSplitter(runs);
  private long size;
  private long lines;
  private long addressedLines;
  private long controlledLines;
  private long dataLines;
  private long lineLength;
  private long firstLineLength;
  private boolean evenLines = true;
  private int lineStart;
  private boolean startsAlike = true;
  private boolean inCommands;

  /** Whether a line of commands has the start of another transfer in it. */
  private boolean joinsCommands;

  private int previous;
  private int beforePrevious;
  private int first;
  private boolean opensTransfer;

  /** The bytes at the start in which every other one is a control byte. */
  private long paired;

  private boolean pairsContinue = true;

  ByteBlock(long place) {
    this.place = place;
  }

  void value(int value, boolean startsLine) throws BadInputException {
    if (startsLine) {
      startLine(value);
    }
    if (++lineLength == 2) {
      addressedLines += ByteSurvey.opensTransfer(lineStart, value) ? 1 : 0;
      inCommands = (value & I2c.DATA) == 0 && (value & I2c.CONTINUATION) == 0;
    } else if (lineLength > 4 && inCommands && previous == lineStart) {
      joinsCommands |= I2c.isControlByte(value) && !DataRuns.setsContrast(beforePrevious);
    }
    beforePrevious = previous;
    previous = value;
    first = size == 0 ? value : first;
    opensTransfer |= size == 1 && ByteSurvey.opensTransfer(first, value);
    if (paired == size) {
      pair(value);
    }
    if (size++ < HEAD_BYTES) {
      head.add(value);
    }
    splitter.value(value);
  }

  private void startLine(int value) {
    firstLineLength = lines == 1 ? lineLength : firstLineLength;
    evenLines &= lineLength == firstLineLength;
    startsAlike &= lines++ == 0 || value == lineStart;
    lineLength = 0;
    lineStart = value;
    controlledLines += I2c.isControlByte(value) ? 1 : 0;
    dataLines += value == I2c.DATA ? 1 : 0;
  }

  private void pair(int value) {
    if (size % 2 == 0) {
      paired += I2c.isControlByte(value) ? 1 : 0;
      pairsContinue &= (value & I2c.CONTINUATION) != 0;
    } else {
      // A run of zeros is no sign of anything.
      paired += size > 1 || !I2c.isControlByte(value) ? 1 : 0;
    }
  }

  void finish() throws BadInputException {
    splitter.flush();
    runs.finish();
  }

  long place() {
    return place;
  }

  /** The first bytes. */
  List<Integer> head() {
    return head;
  }

  long size() {
    return size;
  }

  long lines() {
    return lines;
  }

  long addressedLines() {
    return addressedLines;
  }

  long controlledLines() {
    return controlledLines;
  }

  boolean isAllAddressed() {
    return lines > 0 && addressedLines == lines;
  }

  /** A picture may well open with 3C 00, but not in every line; with 00 it may. */
  boolean isFrame() {
    boolean unevenWrites = isAllControlled() && !evenLines && lines > 2;
    return FrameSizes.isFrame(size)
        && !(isAllAddressed() && lines > 1)
        && !unevenWrites
        && !isFrameInWrites();
  }

  /** Whether each line is an I2C transfer that lacks only its address. */
  boolean isAllControlled() {
    if (lines == 1) {
      return isFrameInWrites() || (hasPairs() && pairsContinue && paired == size);
    }
    return controlledLines == lines && isMostlyControlled();
  }

  boolean isMostlyControlled() {
    return lines > 1 && controlledLines * 3 > lines * 2 && size * 2 > lines * 3;
  }

  /** Whether it opens as {@code 00 AE 00 D5 00 80 00 A8} does. */
  boolean hasPairs() {
    // 80 is no command, so it takes less.
    return paired >= 2L * (first == I2c.CONTINUATION ? 2 : FEWEST_PAIRS);
  }

  /** Whether transfers with addresses follow one another, whatever the lines. */
  boolean isJoined() {
    if (!opensTransfer || runs.transfers() <= addressedLines) {
      return false;
    }
    if (lines == 1) {
      return !FrameSizes.isFrame(size - 2);
    }
    if (isAllAddressed()) {
      return joinsCommands && startsAlike;
    }
    // Lines of one width were wrapped by the terminal. Those that are transfers explain a break
    // each.
    return evenLines && runs.breaksAfterCommands() > addressedLines;
  }

  boolean hasDoubtfulBreaks() {
    return runs.isDoubtful();
  }

  long joinedTransfers() {
    return runs.transfers();
  }

  private boolean isFrameInWrites() {
    return dataLines == lines && FrameSizes.isFrame(size - lines);
  }
}
