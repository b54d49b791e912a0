package dev.oledemu.capture.format.sigrok;

import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.format.sigrok.Annotation.Kind;
import dev.oledemu.capture.format.sigrok.Annotation.Place;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import java.util.List;

/**
 * Works out the row of each line that sigrok-cli prints for one SPI decoder.
 *
 * <p>For each word it prints the bits, MISO's value and MOSI's, and at the end of a transfer all of
 * MISO's values and all of MOSI's. The user may have left out any of these. Bits or sample numbers
 * show which; without them, every other line is MISO if it is all at one level, as D/C# and an idle
 * line are.
 */
final class UnnamedRows {
  /** Between the bits of one 9-bit word and of two 8-bit words. */
  private static final int BITS_OF_A_PAIR = 13;

  private static final String ADD_SAMPLES = "; export again with --protocol-decoder-samplenum";

  /** For the odd and the even lines: their words, and those whose bits are all the same. */
  private final long[] words = new long[2];

  private final long[] levelWords = new long[2];
  private final RepeatCheck repeats = new RepeatCheck();
  private long lines;
  private long sharedStarts;
  private long pairsAfterBits;
  private long singlesAfterBits;
  private int allBits;
  private boolean hasSamples;
  private boolean hasMiso;

  // The place in a pass.
  private int bits;
  private int linesDue;
  private long lastStart = Place.UNKNOWN;
  private long lastMosiStart = Place.UNKNOWN;
  private boolean mosiDue;

  /** The first pass. */
  void see(Annotation annotation) {
    if (annotation.kind() == Kind.BIT) {
      bits++;
    } else if (annotation.kind() == Kind.DAMAGED) {
      lines++;
    } else if (annotation.kind() == Kind.UNNAMED) {
      long start = annotation.place().start();
      hasSamples |= start != Place.UNKNOWN;
      sharedStarts += hasSamples && start == lastStart ? 1 : 0;
      lastStart = start;
      if (bits / annotation.values().size() >= BITS_OF_A_PAIR) {
        pairsAfterBits++;
      } else if (bits > 0) {
        singlesAfterBits++;
      }
      bits = 0;
      tally(annotation.values(), (int) (lines++ % 2));
    }
  }

  void settle(Input input) throws BadInputException {
    if (words[0] + words[1] == 0) {
      return;
    }
    if (hasBits()) {
      hasMiso = pairsAfterBits > singlesAfterBits;
    } else if (hasSamples) {
      hasMiso = sharedStarts * 4 > lines;
    } else {
      hasMiso = input.pin("dc") != null || firstLinesAreMiso(input);
      if (repeats.seemsRepeated(hasMiso)) {
        throw input.error("the transfers seem to repeat the words before them" + ADD_SAMPLES);
      }
    }
  }

  boolean hasMiso() {
    return hasMiso;
  }

  void startPass() {
    bits = 0;
    linesDue = 0;
    lastStart = Place.UNKNOWN;
    lastMosiStart = Place.UNKNOWN;
    mosiDue = false;
  }

  /** The annotation with its row. A transfer that repeats words is routine. */
  Annotation label(Annotation annotation) {
    Kind kind = annotation.kind();
    if (kind == Kind.BIT) {
      linesDue = hasMiso ? 2 : 1;
      mosiDue = false;
    }
    if (kind != Kind.UNNAMED && kind != Kind.DAMAGED) {
      return annotation;
    }
    Place place = annotation.place();
    if (isRepeat(place)) {
      return kind == Kind.DAMAGED ? annotation : annotation.as(Kind.ROUTINE);
    }
    // A damaged line keeps its turn, so that the lines after it keep their rows.
    boolean mosi = !hasMiso || (mosiDue && place.start() == lastStart);
    mosiDue = !mosi;
    linesDue = Math.max(0, linesDue - 1);
    lastStart = place.start();
    lastMosiStart = mosi ? place.start() : lastMosiStart;
    if (kind == Kind.DAMAGED) {
      return annotation;
    }
    return annotation.as(mosi ? Kind.MOSI_WORD : Kind.MISO_WORD);
  }

  private boolean isRepeat(Place place) {
    if (hasSamples) {
      return place.start() <= lastMosiStart && lastMosiStart <= place.end();
    }
    return hasBits() && linesDue == 0;
  }

  private boolean hasBits() {
    return pairsAfterBits + singlesAfterBits > 0;
  }

  private void tally(List<Integer> values, int turn) {
    for (int value : values) {
      words[turn]++;
      levelWords[turn] += value == 0 || value == 0xFF || value == 0x1FF ? 1 : 0;
      allBits |= value;
    }
    repeats.see(values);
  }

  private boolean firstLinesAreMiso(Input input) throws BadInputException {
    boolean mostlyLevel = levelWords[0] * 10 >= words[0] * 9;
    if (allBits <= 0xFF && input.options().bus() != Bus.SPI3) {
      return mostlyLevel;
    }
    // With nine bits MOSI alone would play too, so a wrong guess would not be refused later.
    if (mostlyLevel && levelWords[0] < words[0] && levelWords[1] * 2 < words[1]) {
      throw input.error("every other line may be MISO or MOSI" + ADD_SAMPLES);
    }
    return levelWords[0] == words[0] && words[1] > 0;
  }
}
