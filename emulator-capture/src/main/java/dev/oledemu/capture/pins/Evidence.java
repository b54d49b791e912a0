package dev.oledemu.capture.pins;

import dev.oledemu.model.Bus;
import dev.oledemu.model.BusFault;
import dev.oledemu.wire.Leftovers;
import java.io.IOException;
import java.util.stream.Stream;

/**
 * Judges whether a wiring carries a display's traffic at all. A capture is made of a display, but a
 * program may have none, and other things on its pins.
 */
public final class Evidence extends Words {
  /** Half a set-up. Other devices' bytes rarely score above 0. */
  private static final int ENOUGH_POINTS = SpiGuesses.SETUP_POINTS / 2;

  // A faulty driver's traffic is a display's too.
  private final Plausibility asSent = new Plausibility();
  private final Plausibility dcInverted = new Plausibility();
  private final Plausibility lowBitFirst = new Plausibility();
  private boolean needsOtherReading;
  private final Bus bus;

  private Evidence(Bus bus) {
    this.bus = bus;
  }

  /** Decodes all that there is. */
  public static Evidence of(Decoding decoding) throws IOException {
    Evidence evidence = new Evidence(decoding.wiring().bus());
    decoding.scan(decoding.decoder(evidence, Leftovers.IGNORED));
    evidence.needsOtherReading = SpiFaults.find(decoding) != null;
    return evidence;
  }

  /** Whether any word is on the wires. On I2C, it must be for a display's address. */
  public boolean hasWords() {
    return asSent.commands() + asSent.dataWords() > 0;
  }

  /** Whether the address or the commands are a display's. */
  public boolean isConvincing() {
    return bus == Bus.I2C
        ? hasWords()
        : needsOtherReading
            || Stream.of(asSent, dcInverted, lowBitFirst)
                .anyMatch(reading -> reading.points() >= ENOUGH_POINTS);
  }

  @Override
  void word(boolean data, int value) {
    asSent.word(data, value & 0xFF);
    dcInverted.word(!data, value & 0xFF);
    lowBitFirst.word(data, Integer.reverse(value) >>> 24);
  }

  @Override
  public void missed(long timeNs, BusFault cause, boolean data, int word) {
    word(data, word);
  }
}
