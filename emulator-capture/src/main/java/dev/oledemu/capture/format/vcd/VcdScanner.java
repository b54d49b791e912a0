package dev.oledemu.capture.format.vcd;

import dev.oledemu.capture.wave.Signals;
import dev.oledemu.capture.wave.Timebase;
import dev.oledemu.hardware.wire.LevelListener;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * One pass over the values of a VCD file. A floating line reads high, as if pulled up. An unknown
 * one keeps its level, which at first is high.
 */
final class VcdScanner {
  private final VcdTokens tokens;
  private final Timebase timebase;
  private final LevelListener listener;

  /** The variable of each line, sorted, and for each entry the lines that share that variable. */
  private final long[] keys;

  private final long[] linesOfKey;
  private final int[] positions;
  private final char[] vector = new char[2 * VcdTokens.MAX_TOKEN];
  private long levels;
  private long reported;
  private boolean begun;
  private boolean hasValues;
  private long origin = -1;
  private long ticks;
  private long place;

  VcdScanner(
      VcdTokens tokens,
      List<VcdHeader.Bit> bits,
      int[] lines,
      Timebase timebase,
      LevelListener listener) {
    this.tokens = tokens;
    this.timebase = timebase;
    this.listener = listener;
    keys = new long[lines.length];
    linesOfKey = new long[lines.length];
    positions = new int[lines.length];
    for (int line = 0; line < lines.length; line++) {
      keys[line] = lines[line] == Signals.NO_CHANNEL ? 0 : bits.get(lines[line]).key();
    }
    Arrays.sort(keys);
    for (int line = 0; line < lines.length; line++) {
      if (lines[line] != Signals.NO_CHANNEL) {
        VcdHeader.Bit bit = bits.get(lines[line]);
        linesOfKey[Arrays.binarySearch(keys, bit.key())] |= 1L << line;
        positions[line] = bit.position();
        levels |= 1L << line;
      }
    }
  }

  void scan() throws IOException {
    while (!listener.isSatisfied() && tokens.next()) {
      switch (tokens.charAt(0)) {
        case '#' -> readTime();
        case '0', 'l', 'L' -> set(linesOf(1), 0);
        case '1', 'h', 'H', 'z', 'Z' -> set(linesOf(1), -1);
        case 'x', 'X', 'u', 'U', 'w', 'W', '-' -> {}
        case 'b', 'B' -> readVector();
        case 'r', 'R', 's', 'S' -> tokens.next();
        case '$' -> skipComment();
        default -> throw notA("value or a time");
      }
    }
    flush();
    listener.end(timebase.toNs(ticks - Math.max(0, origin)));
  }

  private long linesOf(int keyStart) {
    int index = Arrays.binarySearch(keys, tokens.key(keyStart));
    return index < 0 ? 0 : linesOfKey[index];
  }

  private void set(long lines, long level) {
    hasValues = true;
    if (levels == reported) {
      place = tokens.line();
    }
    levels = (levels & ~lines) | (level & lines);
  }

  private void readVector() throws IOException {
    int digits = tokens.length() - 1;
    tokens.copyTo(vector);
    if (digits == 0 || !tokens.next()) {
      return;
    }
    for (long rest = linesOf(0); rest != 0; rest &= rest - 1) {
      int position = positions[Long.numberOfTrailingZeros(rest)];
      // A short value is filled on the left with its first digit, or with 0 if that is 1.
      char filler = vector[1] == '1' ? '0' : vector[1];
      switch (position < digits ? vector[digits - position] : filler) {
        case '0', 'l', 'L' -> set(Long.lowestOneBit(rest), 0);
        case '1', 'h', 'H', 'z', 'Z' -> set(Long.lowestOneBit(rest), -1);
        default -> {}
      }
    }
  }

  private void readTime() throws BadInputException {
    long time = tokens.length() > 1 ? 0 : -1;
    for (int i = 1; i < tokens.length() && time >= 0; i++) {
      int digit = tokens.charAt(i) - '0';
      time = digit >= 0 && digit <= 9 && time < Long.MAX_VALUE / 10 ? time * 10 + digit : -1;
    }
    if (time < ticks && tokens.isLast()) {
      return;
    }
    if (time < 0) {
      throw notA("time");
    }
    if (time < ticks) {
      throw tokens.error("time goes backwards; is it two dumps in one file? Export one of them");
    }
    if (origin < 0) {
      origin = hasValues ? 0 : time;
      ticks = origin;
    }
    if (time > ticks) {
      flush();
      ticks = time;
    }
  }

  private void flush() throws BadInputException {
    if (!begun) {
      begun = true;
      listener.begin(levels);
    } else if (levels != reported) {
      listener.change(timebase.toNs(ticks - origin), levels, place);
    }
    reported = levels;
  }

  private void skipComment() throws IOException {
    if (tokens.word().equalsIgnoreCase("$comment")) {
      tokens.wordsToEnd();
    }
  }

  private BadInputException notA(String thing) {
    return tokens.error(
        Excerpt.quoted(tokens.word()) + " is not a VCD " + thing + "; export the file again");
  }
}
