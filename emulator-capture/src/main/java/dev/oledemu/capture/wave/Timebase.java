package dev.oledemu.capture.wave;

import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Source;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Traffic;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns counts of samples or ticks into nanoseconds. Each is rounded once, so none drifts. */
public final class Timebase {
  private static final double ASSUMED_RATE_HZ = 1e6;
  private static final double MAX_RATE_HZ = 1e12;

  private final String file;
  private final double tickNs;
  private final long wholeTickNs;

  /** The most ticks that can simply be multiplied by {@link #wholeTickNs}. */
  private final long wholeLimit;

  public Timebase(Source source, double tickNs) {
    this.file = source.name();
    this.tickNs = tickNs;
    wholeTickNs = (long) tickNs;
    wholeLimit = tickNs >= 1 && tickNs % 1 == 0 ? Traffic.MAX_TIME_NS / wholeTickNs : -1;
  }

  /** From a sample rate as the file gives it, or null; else from the user's; else assumed. */
  public static Timebase ofRate(Source source, @Nullable String stated, InputOptions options)
      throws BadInputException {
    double hz = stated == null ? 0 : parseRate(stated);
    Long given = options.sampleRateHz();
    if (hz > 0) {
      if (given != null && given != Math.round(hz)) {
        options.notes().accept("--sample-rate is not used: the capture states its own");
      }
    } else if (given != null) {
      hz = given.doubleValue();
    } else if (hz == 0) {
      hz = ASSUMED_RATE_HZ;
      options
          .notes()
          .accept("the capture states no sample rate; assuming 1 MHz (set it with --sample-rate)");
    } else {
      throw new BadInputException(
          source.name(), "its sample rate is not a frequency; give one with --sample-rate");
    }
    return new Timebase(source, 1e9 / hz);
  }

  /** Reads {@code 1.5 MHz}, or gives -1. As in sigrok, {@code mHz} means megahertz. */
  public static double parseRate(String text) {
    String number = text.toLowerCase(Locale.ROOT).replace("hz", "").replace(',', '.').strip();
    int power = number.isEmpty() ? 0 : "kmg".indexOf(number.charAt(number.length() - 1)) + 1;
    try {
      double hz =
          Double.parseDouble(power == 0 ? number : number.substring(0, number.length() - 1))
              * Math.pow(1000, power);
      return hz == 0 || (hz >= 1 && hz <= MAX_RATE_HZ) ? hz : -1;
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  public long tickNs() {
    return (long) Math.ceil(tickNs);
  }

  /** How far off an interval may be, if it was sampled at this rate and then rounded to ticks. */
  public long uncertaintyNs(double rateHz) {
    double periodNs = 1e9 / rateHz;
    return (long) Math.ceil(periodNs % tickNs == 0 ? periodNs : periodNs + tickNs);
  }

  public long toNs(long ticks) throws BadInputException {
    return ticks <= wholeLimit ? ticks * wholeTickNs : fractionToNs((double) ticks);
  }

  public long fractionToNs(double ticks) throws BadInputException {
    long ns = (long) (ticks * tickNs + 0.5);
    if (ns > Traffic.MAX_TIME_NS) {
      throw new BadInputException(
          file, "it lasts longer than the limit of 100 years; check its sample rate or timescale");
    }
    return ns;
  }
}
