package dev.oledemu.capture.format.sigrok;

import dev.oledemu.capture.bytes.BusSink;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.bytes.MixedExport;
import dev.oledemu.capture.file.Recording;
import dev.oledemu.capture.format.sigrok.Annotation.Place;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Traffic;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The annotations of sigrok's decoders, from whichever program exported them.
 *
 * @param sampleRateHz the rate at which their places count, or null if they give no times
 */
public record DecoderOutput(
    Input input, Annotation.Feeder annotations, @Nullable Long sampleRateHz) {
  private static final double NS_PER_SECOND = 1e9;

  public Recording capture() throws IOException {
    return MixedExport.capture(
        input,
        sink -> new I2cAnnotations(this, sink).feed(),
        new SpiAnnotations(this),
        "it has no I2C address and no SPI word; export all of the decoder's annotations");
  }

  /** Tells a sink the line and the time of one of the words that share a place equally. */
  void locate(BusSink sink, Place place, int word, int words) throws BadInputException {
    sink.from(place.line(), place.decoder());
    if (sampleRateHz != null && place.start() != Place.UNKNOWN) {
      double nsPerSample = NS_PER_SECOND / sampleRateHz;
      double samples = (double) Math.max(0, place.end() - place.start()) / words;
      long startNs = bounded((place.start() + samples * word) * nsPerSample);
      long endNs = bounded((place.start() + samples * (word + 1)) * nsPerSample);
      sink.span(startNs, endNs - startNs);
    }
  }

  /** Counts an annotation that the sink has no use for. */
  void passOver(BusSink sink, Annotation annotation) throws BadInputException {
    switch (annotation.kind()) {
      case BIT, ROUTINE -> {}
      case DAMAGED -> lose(sink, annotation.place());
      default -> input.skip(annotation.place().line());
    }
  }

  static void lose(BusSink sink, Place place) throws BadInputException {
    sink.from(place.line(), place.decoder());
    sink.unreadable();
  }

  private static long bounded(double timeNs) {
    return Math.min(Traffic.MAX_TIME_NS, Math.round(timeNs));
  }
}
