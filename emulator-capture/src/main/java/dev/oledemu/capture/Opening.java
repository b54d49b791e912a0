package dev.oledemu.capture;

import dev.oledemu.Display;
import dev.oledemu.capture.file.Recording;
import dev.oledemu.hardware.catalog.FirstWords;
import dev.oledemu.hardware.catalog.SetUpScore;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.ParsedCommand;
import dev.oledemu.hardware.spec.Purpose;
import dev.oledemu.model.Chip;
import dev.oledemu.text.ByteList;
import java.io.IOException;
import java.util.List;

/**
 * The first words of an input, which tell what it was meant for and whether it starts in mid-run.
 */
final class Opening {

  /** Enough to know a set-up by, however it is framed. */
  private static final int HEAD_BYTES = 48;

  /** An address, a control byte and a length may stand before a set-up. */
  private static final int LONGEST_FRAMING = 3;

  final FirstWords words = new FirstWords();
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
      firstData = data ? words.count() : -1;
    }
    words.add(data, word);
    if (words.isFull() || (firstData >= 0 && words.count() >= HEAD_BYTES && !pictures)) {
      throw new Enough();
    }
  }

  /** Whether something is drawn before any reset or set-up. */
  boolean startsInMidRun(Chip named) {
    ChipSpec chip = ChipSpec.of(named);
    int commands = firstData < 0 ? words.count() : firstData;
    for (ParsedCommand command : chip.parse(resetFirst ? List.of() : words.bytes(commands))) {
      if (command.purpose() == Purpose.SET_UP || command.purpose() == Purpose.DRAWING) {
        return command.purpose() == Purpose.DRAWING && !hasGarbledSetUp(chip);
      }
    }
    return firstData >= 0 && !resetFirst && !hasGarbledSetUp(chip);
  }

  /** Whether a set-up is there, though the chip misreads it. */
  private boolean hasGarbledSetUp(ChipSpec chip) {
    List<Integer> head = words.bytes(Math.min(words.count(), HEAD_BYTES));
    List<Integer> reversed = head.stream().map(word -> Integer.reverse(word) >>> 24).toList();
    for (List<Integer> bytes : List.of(head, reversed, new ByteList(rawBytes, rawBytes.length))) {
      for (int from = 0; from <= Math.min(LONGEST_FRAMING, bytes.size()); from++) {
        if (SetUpScore.of(chip, bytes.subList(from, bytes.size())).opensWithSetUp()) {
          return true;
        }
      }
    }
    return false;
  }
}
