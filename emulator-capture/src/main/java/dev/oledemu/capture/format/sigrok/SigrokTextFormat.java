package dev.oledemu.capture.format.sigrok;

import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.file.Format;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Recording;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.file.TextInput;
import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The annotations of sigrok's I2C and SPI decoders, from sigrok-cli or PulseView. */
public final class SigrokTextFormat implements Format {
  private static final Pattern SIGROK_NAME = Pattern.compile("(?:i2c|spi)-\\d+");
  private static final Pattern PULSEVIEW_NAME = Pattern.compile("I.{1,2}C|SPI");

  @Override
  public String id() {
    return "sigrok-text";
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    return head(source).anyMatch(SigrokTextFormat::isTelling);
  }

  @Override
  public Recording open(Source source, InputOptions options) throws IOException {
    Input input = new Input(source, options);
    Recording capture =
        new DecoderOutput(input, new AnnotationLines(input), options.sampleRateHz()).capture();
    if (options.sampleRateHz() == null || head(source).noneMatch(SigrokTextFormat::hasSamples)) {
      input.note(
          "bytes are timed by the default bus clock; true times take sample numbers"
              + " (--protocol-decoder-samplenum) and --sample-rate");
    }
    return capture;
  }

  private static Stream<Annotation> head(Source source) throws IOException {
    return TextInput.head(source).stream().map(line -> AnnotationLines.parse(0, line));
  }

  /** A PulseView export may open with far more than 64 KB of bits. */
  private static boolean isTelling(Annotation annotation) {
    String decoder = annotation.place().decoder();
    return SIGROK_NAME.matcher(decoder).matches()
        || (hasSamples(annotation) && PULSEVIEW_NAME.matcher(decoder).matches())
        || (!annotation.values().isEmpty() && annotation.kind() != Annotation.Kind.UNNAMED);
  }

  private static boolean hasSamples(Annotation annotation) {
    return annotation.place().start() != Annotation.Place.UNKNOWN;
  }
}
