package dev.oledemu.capture.format.sigrok;

import java.util.List;

/**
 * Notices sigrok-cli text that has both the words and the transfers, so each word twice. With no
 * bits and no sample numbers, a transfer of one word looks just like a word.
 */
final class RepeatCheck {
  private static final int LINES_TO_JUDGE = 16;

  /** The last word of each of the two lines before. With MISO, each row keeps to one of them. */
  private final int[] lastWord = {-1, -1};

  private final long[] singlesSinceTransfer = new long[2];
  private long lines;
  private long transfers;
  private boolean transfersRepeat = true;
  private boolean wordsComeTwice = true;
  private boolean pairsComeTwice = true;

  void see(List<Integer> values) {
    int turn = (int) (lines % 2);
    int last = values.get(values.size() - 1);
    if (values.size() == 1) {
      wordsComeTwice &= turn == 0 || last == lastWord[0];
      pairsComeTwice &= lines % 4 < 2 || last == lastWord[turn];
      singlesSinceTransfer[turn]++;
    } else {
      transfers++;
      transfersRepeat &= repeatsOwnRow(values, turn) || repeatsLinesBefore(values, turn);
      singlesSinceTransfer[turn] = 0;
    }
    lastWord[turn] = last;
    lines++;
  }

  boolean seemsRepeated(boolean hasMiso) {
    if (transfers > 0) {
      return transfersRepeat;
    }
    return lines >= LINES_TO_JUDGE && (hasMiso ? pairsComeTwice : wordsComeTwice);
  }

  private boolean repeatsOwnRow(List<Integer> values, int turn) {
    return lastWord[turn] == values.get(values.size() - 1)
        && singlesSinceTransfer[turn] >= values.size();
  }

  private boolean repeatsLinesBefore(List<Integer> values, int turn) {
    return lastWord[1 - turn] == values.get(values.size() - 1)
        && lastWord[turn] == values.get(values.size() - 2)
        && singlesSinceTransfer[0] + singlesSinceTransfer[1] >= values.size();
  }
}
