package dev.oledemu.capture.bytes;

import dev.oledemu.hardware.i2c.I2c;
import java.util.Set;

/**
 * Judges a split into transfers. A picture may hold 78 00 too, so a break after picture data is
 * believed only where a driver would make one: after equal pieces, a whole page or a whole frame.
 */
final class DataRuns implements TransferSplitter.Receiver {
  /** Its parameter may be any byte, so 81 78 40 is a contrast and a start line. */
  static final int SET_CONTRAST = 0x81;

  private static final Set<Long> PAGE_WIDTHS = Set.of(64L, 72L, 96L, 120L, 128L, 132L);

  private long transfers;
  private long breaksAfterCommands;
  private boolean inData;
  private boolean awaitsContrast;
  private boolean doubtful;
  private long piece;
  private long firstPiece;
  private long pieces;
  private long total;
  private boolean hadShorterPiece;

  @Override
  public void accept(long position, int value) {
    if (position == 0) {
      breaksAfterCommands += transfers++ > 0 && !inData ? 1 : 0;
      doubtful |= awaitsContrast;
      endPiece();
    } else if (position == 1) {
      inData = (value & I2c.DATA) != 0;
      if (!inData) {
        endRun(false);
      }
    } else if (inData) {
      piece++;
    }
    awaitsContrast = !inData && position > 2 && value == SET_CONTRAST;
  }

  void finish() {
    endPiece();
    endRun(true);
  }

  long transfers() {
    return transfers;
  }

  /** Commands seldom hold an address and a control byte, so these show that lines are joined. */
  long breaksAfterCommands() {
    return breaksAfterCommands;
  }

  boolean isDoubtful() {
    return doubtful;
  }

  private void endPiece() {
    if (piece == 0) {
      return;
    }
    firstPiece = pieces++ == 0 ? piece : firstPiece;
    doubtful |= hadShorterPiece || piece > firstPiece;
    hadShorterPiece = piece < firstPiece;
    total += piece;
    piece = 0;
    if (hadShorterPiece && ByteSurvey.isFrameSize(total)) {
      endRun(false);
    }
  }

  private void endRun(boolean atEnd) {
    boolean whole = ByteSurvey.isFrameSize(total) || PAGE_WIDTHS.contains(total);
    boolean regular = !hadShorterPiece && (pieces > 1 || atEnd);
    doubtful |= pieces > 0 && !whole && !regular;
    pieces = 0;
    total = 0;
    hadShorterPiece = false;
  }
}
