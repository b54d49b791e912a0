package dev.oledemu.capture.pins;

import dev.oledemu.hardware.wire.Leftovers;
import dev.oledemu.model.Bus;
import dev.oledemu.model.BusFault;
import java.io.IOException;
import java.util.stream.Stream;

/**
 * How surely a wiring carries a display's traffic, the weakest first. A capture is made of a
 * display, but a program may have none, and other things on its pins.
 */
public enum DisplayEvidence {
  NO_WORDS,
  /** There are words, to whatever device. */
  WORDS,
  /** A display's set-up goes by while CS# is high, so this may be another device's CS#. */
  MISSED_SET_UP,
  /** A display's address or set-up arrives, if only as a faulty driver sends it. */
  DISPLAY;

  /** Half a set-up. Other devices' bytes rarely score above 0. */
  private static final int ENOUGH_POINTS = SpiGuesses.SETUP_POINTS / 2;

  /** Decodes all that there is. */
  public static DisplayEvidence of(Decoding decoding) throws IOException {
    Readings words = new Readings();
    decoding.scan(decoding.decoder(words, Leftovers.IGNORED));
    boolean isAddressed = decoding.wiring().bus() == Bus.I2C && words.any;
    if (isAddressed
        || Stream.of(words.asSent, words.dcInverted, words.lowBitFirst)
            .anyMatch(DisplayEvidence::isSetUp)
        || SpiFaults.find(decoding) != null) {
      return DISPLAY;
    }
    return isSetUp(words.shutOut) ? MISSED_SET_UP : words.any ? WORDS : NO_WORDS;
  }

  private static boolean isSetUp(Plausibility words) {
    return words.points() >= ENOUGH_POINTS;
  }

  private static final class Readings extends WordReceiver {
    private final Plausibility asSent = new Plausibility();
    private final Plausibility dcInverted = new Plausibility();
    private final Plausibility lowBitFirst = new Plausibility();
    private final Plausibility shutOut = new Plausibility();
    private boolean any;

    @Override
    void word(boolean data, int value) {
      any = true;
      asSent.word(data, value & 0xFF);
      dcInverted.word(!data, value & 0xFF);
      lowBitFirst.word(data, Integer.reverse(value) >>> 24);
    }

    @Override
    public void missed(long timeNs, BusFault cause, boolean data, int word) {
      any = true;
      shutOut.word(data, word & 0xFF);
    }
  }
}
