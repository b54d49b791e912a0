package dev.oledemu.capture.format.sigrok;

import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.model.Traffic;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line of sigrok-cli's or PulseView's decoder output: {@code 110-145 i2c-1: Data write: AE}.
 *
 * @param samples the range before the decoder's name, or empty
 * @param decoder the decoder's name
 * @param text the rest in lower case, with the row's name if PulseView wrote one
 */
record Annotation(String samples, String decoder, String text) {
  private static final Pattern LINE =
      Pattern.compile("\\s*(?:(\\d{1,15}-\\d{1,15})\\s+)?([^:]{1,40}): (.*)");
  private static final double NS_PER_SECOND = 1e9;

  static @Nullable Annotation parse(String line) {
    Matcher parts = LINE.matcher(line);
    if (!parts.matches()) {
      return null;
    }
    return new Annotation(
        Objects.requireNonNullElse(parts.group(1), ""),
        parts.group(2),
        parts.group(3).replace("\"", "").strip().toLowerCase(Locale.ROOT));
  }

  /** Whether the line has a time: it takes both sample numbers and {@code --sample-rate}. */
  boolean isTimed(InputOptions options) {
    return !samples.isEmpty() && options.sampleRateHz() != null;
  }

  long startNs(InputOptions options) {
    return timeNs(samples.substring(0, samples.indexOf('-')), options);
  }

  long durationNs(InputOptions options) {
    return timeNs(samples.substring(samples.indexOf('-') + 1), options) - startNs(options);
  }

  private static long timeNs(String sample, InputOptions options) {
    long hz = Objects.requireNonNull(options.sampleRateHz());
    return Math.min(Traffic.MAX_TIME_NS, Math.round(Long.parseLong(sample) * NS_PER_SECOND / hz));
  }
}
