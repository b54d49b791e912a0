package dev.oledemu.capture;

import dev.oledemu.Display;
import dev.oledemu.capture.file.Recording;
import dev.oledemu.diagnosis.intent.Purpose;
import dev.oledemu.diagnosis.intent.Reading;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Command;
import java.io.IOException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The first words of an input, which tell what it was meant for and whether it starts in mid-run.
 */
final class Opening {
  /** Enough for any set-up, and for the first picture or two. */
  private static final int MAX_WORDS = 26_000;

  /** Enough to know a set-up by, however it is framed. */
  private static final int HEAD_BYTES = 48;

  private static final int DATA_FLAG = 1 << 16;

  private final int[] words = new int[MAX_WORDS];
  private int count;
  private int firstData = -1;
  private boolean resetFirst;
  private byte[] rawBytes = {};

  /** Ends the play early. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1;

    Enough() {
      super(null, null, false, false);
    }
  }

  private Opening() {}

  /** Reads as far as the first data, or with {@code pictures} on through a picture or two. */
  static Opening of(Recording capture, Display scratch, boolean pictures) throws IOException {
    Opening opening = new Opening();
    TrafficGate gate = new TrafficGate(scratch.traffic(), Long.MAX_VALUE);
    scratch
        .monitor()
        .onWord((timeNs, data, word) -> opening.add(data, word, gate.sawReset(), pictures));
    try {
      capture.play(gate);
      return opening;
    } catch (Enough enough) {
      return opening;
    } finally {
      opening.rawBytes = gate.firstRawBytes();
    }
  }

  private void add(boolean data, int word, boolean afterReset, boolean pictures) {
    if (firstData < 0) {
      resetFirst = afterReset;
      firstData = data ? count : -1;
    }
    words[count++] = word | (data ? DATA_FLAG : 0);
    if (count == MAX_WORDS || (firstData >= 0 && count >= HEAD_BYTES && !pictures)) {
      throw new Enough();
    }
  }

  /** Whether something is drawn before any reset or set-up. */
  boolean startsInMidRun(ChipSpec chip) {
    int commands = firstData < 0 ? count : firstData;
    int next = 0;
    while (next < commands && !resetFirst) {
      Command command = chip.command(words[next]);
      if (command != null
          && (Purpose.of(command) == Purpose.SET_UP || Purpose.of(command) == Purpose.DRAWING)) {
        return Purpose.of(command) == Purpose.DRAWING && !hasGarbledSetUp(chip);
      }
      next += command == null ? 1 : command.length();
    }
    return firstData >= 0 && !resetFirst && !hasGarbledSetUp(chip);
  }

  void playOn(Display display) {
    for (int i = 0; i < count; i++) {
      display.traffic().write(0, (words[i] & DATA_FLAG) != 0, words[i] & ~DATA_FLAG);
    }
  }

  /** Whether a set-up is there, though the chip misreads it. */
  private boolean hasGarbledSetUp(ChipSpec chip) {
    byte[] head = new byte[Math.min(count, HEAD_BYTES)];
    byte[] reversed = new byte[head.length];
    for (int i = 0; i < head.length; i++) {
      reversed[i] = (byte) (Integer.reverse(words[i]) >>> 24);
      head[i] = (byte) words[i];
    }
    return Stream.of(head, reversed, rawBytes)
        .anyMatch(
            bytes ->
                IntStream.range(0, 4)
                    .anyMatch(from -> Reading.opensWithSetUp(chip, bytes, from, bytes.length)));
  }
}
