package dev.oledemu.capture.bytes;

import static dev.oledemu.hardware.spec.Register.CONTRAST;

import dev.oledemu.hardware.catalog.Panels;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Command;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Judges a split into transfers. A picture may hold 78 00 too, so a break after picture data is
 * believed only where a driver would make one: after equal pieces, a whole page or a whole frame.
 */
final class DataRuns implements TransferSplitter.Receiver {

  private static final Set<Integer> CONTRAST_OPCODES =
      Panels.chips().stream()
          .flatMap(chip -> ChipSpec.of(chip).commandFor(CONTRAST).stream())
          .map(Command::opcode)
          .collect(Collectors.toSet());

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
    awaitsContrast = !inData && position > 2 && setsContrast(value);
  }

  /** Whether a byte sets the contrast, whose value is free and so can pass for an address. */
  static boolean setsContrast(int opcode) {
    return CONTRAST_OPCODES.contains(opcode);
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
    if (hadShorterPiece && FrameSizes.isFrame(total)) {
      endRun(false);
    }
  }

  private void endRun(boolean atEnd) {
    boolean whole = FrameSizes.isFrame(total) || FrameSizes.isPage(total);
    boolean regular = !hadShorterPiece && (pieces > 1 || atEnd);
    doubtful |= pieces > 0 && !whole && !regular;
    pieces = 0;
    total = 0;
    hadShorterPiece = false;
  }
}
