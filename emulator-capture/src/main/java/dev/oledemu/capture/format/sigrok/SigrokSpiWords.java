package dev.oledemu.capture.format.sigrok;

import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.bytes.SpiSink;
import dev.oledemu.capture.bytes.SpiSurvey;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Recording;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.capture.format.saleae.Radix;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Picks the words out of the annotations of sigrok's SPI decoder.
 *
 * <p>PulseView names each row. sigrok-cli does not: for each word it prints the bits, then MISO's
 * value, then MOSI's, and at the end of a transfer all its values again.
 */
final class SigrokSpiWords {
  private static final int BITS_OF_TWO_WORDS = 16;

  private final Input input;
  private final SpiSink sink;
  private final boolean assumePairs;
  private boolean printsBits;
  private int bits;
  private int valuesDue;
  private int miso = SpiSink.ABSENT;
  private String misoSamples = "";
  private @Nullable Word mosi;

  private record Word(long line, Annotation annotation, int value) {}

  private SigrokSpiWords(Input input, SpiSink sink, boolean assumePairs) {
    this.input = input;
    this.sink = sink;
    this.assumePairs = assumePairs;
  }

  /** Without bits or row names, values are pairs if every other one looks like D/C#. */
  static Recording capture(Input input) throws IOException {
    SpiSink.Teller pairs = sink -> new SigrokSpiWords(input, sink, true).tell();
    SpiSurvey survey = SpiSurvey.of(input, pairs);
    if (survey.hasDcOnMiso() || input.pin("dc") != null) {
      return survey.capture(pairs);
    }
    SpiSink.Teller singles = sink -> new SigrokSpiWords(input, sink, false).tell();
    survey = SpiSurvey.of(input, singles);
    if (!survey.hasWords()) {
      throw input.error(
          "it has no I2C address and no SPI word; export all of the decoder's annotations");
    }
    return survey.capture(singles);
  }

  private void tell() throws IOException {
    input.forEachLine(
        (line, text) -> {
          Annotation annotation = Annotation.parse(line);
          if (annotation == null) {
            return;
          }
          if (annotation.text().startsWith("mosi data: ")
              || annotation.text().startsWith("miso data: ")) {
            named(annotation, text);
          } else if (annotation.decoder().startsWith("spi")) {
            unnamed(annotation, text);
          }
        });
    if (misoSamples.isEmpty()) {
      flush();
    }
  }

  /** PulseView may write either row first. */
  private void named(Annotation annotation, TextInput text) throws BadInputException {
    String digits = annotation.text().substring("mosi data: ".length());
    int value = digits.length() < 2 ? -1 : Radix.digits(digits, 16);
    if (value < 0) {
      throw text.error(Excerpt.quoted(digits) + " is not a word in hex; export it again");
    }
    if (mosi != null && !mosi.annotation.samples().equals(annotation.samples())) {
      flush();
    }
    if (annotation.text().startsWith("mosi")) {
      flush();
      mosi = new Word(text.line(), annotation, value);
    } else {
      miso = value;
      misoSamples = annotation.samples();
    }
    if (mosi != null && miso != SpiSink.ABSENT) {
      miso = misoSamples.equals(mosi.annotation.samples()) ? miso : SpiSink.ABSENT;
      flush();
    }
  }

  private void unnamed(Annotation annotation, TextInput text) throws BadInputException {
    int value = Radix.digits(annotation.text(), 16);
    if (value < 0) {
      return;
    }
    if (annotation.text().length() == 1) {
      if (text.isUnterminated()) {
        throw text.error("the word is incomplete");
      }
      printsBits = true;
      bits++;
      return;
    }
    if (bits > 0) {
      valuesDue = bits >= BITS_OF_TWO_WORDS ? 2 : 1;
      bits = 0;
    } else if (valuesDue == 0 && !printsBits) {
      valuesDue = assumePairs ? 2 : 1;
    }
    if (valuesDue == 2) {
      miso = value;
    } else if (valuesDue == 1) {
      mosi = new Word(text.line(), annotation, value);
      flush();
    }
    valuesDue = Math.max(0, valuesDue - 1);
  }

  private void flush() throws BadInputException {
    Word word = mosi;
    if (word == null) {
      return;
    }
    InputOptions options = input.options();
    sink.from(word.line, word.annotation.decoder());
    if (word.annotation.isTimed(options)) {
      sink.span(word.annotation.startNs(options), word.annotation.durationNs(options));
    }
    sink.word(word.value, miso);
    mosi = null;
    miso = SpiSink.ABSENT;
  }
}
