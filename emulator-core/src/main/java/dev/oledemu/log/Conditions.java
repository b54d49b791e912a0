package dev.oledemu.log;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What no traffic shows of a chip, and a replay needs to know. Null stands for "not said".
 *
 * @param foscHz a fixed FOSC, or an external clock
 * @param onDelayNs how long the glass stays dark after display on
 * @param noisyRam whether RAM holds noise at power-on
 */
public record Conditions(
    @Nullable Long foscHz, @Nullable Long onDelayNs, @Nullable Boolean noisyRam) {
  public static final Conditions NONE = new Conditions(null, null, null);

  private static final long MIN_FOSC_HZ = 1_000;
  private static final long MAX_FOSC_HZ = 100_000_000;
  private static final long MAX_ON_DELAY_NS = 3_600_000_000_000L;

  /** Refuses what is out of range. */
  public Conditions {
    if (foscHz != null && (foscHz < MIN_FOSC_HZ || foscHz > MAX_FOSC_HZ)) {
      throw new IllegalArgumentException(
          "FOSC is between 1 kHz and 100 MHz, not " + foscHz + " Hz");
    }
    if (onDelayNs != null && (onDelayNs < 0 || onDelayNs > MAX_ON_DELAY_NS)) {
      throw new IllegalArgumentException("the display-on delay is between 0 and 1 hour");
    }
  }

  public static Conditions ofFosc(long hz) {
    return new Conditions(hz, null, null);
  }

  public static Conditions ofOnDelay(Duration delay) {
    return new Conditions(null, TimeUnit.NANOSECONDS.convert(delay), null);
  }

  public static Conditions ofRam(boolean noisy) {
    return new Conditions(null, null, noisy);
  }

  /** These, and the others where these say nothing. */
  public Conditions or(Conditions others) {
    return new Conditions(
        foscHz != null ? foscHz : others.foscHz,
        onDelayNs != null ? onDelayNs : others.onDelayNs,
        noisyRam != null ? noisyRam : others.noisyRam);
  }
}
