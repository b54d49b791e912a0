package dev.oledemu.capture.format.source;

import java.util.Set;

/** Calls that wait. */
final class Delays {
  private static final Set<String> WAITS =
      Vocabulary.words("delay sleep msleep usleep mdelay udelay dly delayms delayus");
  private static final Set<String> MICROSECONDS =
      Vocabulary.words("us microseconds micros usleep udelay u");
  private static final Set<String> MILLISECONDS = Vocabulary.words("ms milliseconds msleep m");
  private static final Set<String> SECONDS = Vocabulary.words("s sec");
  private static final Set<String> UNTIMED = Vocabulary.words("cycles loop ticks nop");
  private static final double LONGEST_NS = 1e15;

  /** No display needs a longer wait. */
  private static final double LONGEST_GUESS_MS = 100;

  private Delays() {}

  /** {@code oled.sleep(1)} is not one: it switches the display off. */
  static boolean isDelay(NameWords words) {
    boolean waits =
        words.has(WAITS)
            || (words.has("wait") && (words.has(MICROSECONDS) || words.has(MILLISECONDS)));
    return waits && !(words.has("sleep") && words.has(Vocabulary.DISPLAY));
  }

  static boolean hasUnit(NameWords words) {
    return words.has(MICROSECONDS)
        || words.has(MILLISECONDS)
        || words.has(SECONDS)
        || words.has(UNTIMED);
  }

  /** Takes a delay that counts turns of a loop, or ticks, whose length the text does not give. */
  static void guess(CallSite site, Transcript transcript) {
    double ms = site.arguments().isEmpty() ? 0 : Arithmetic.amount(site.value(0));
    transcript.pause(
        Math.round(1e6 * (ms >= 0 && ms < LONGEST_GUESS_MS ? ms : LONGEST_GUESS_MS)), site.line());
    transcript.remark(
        site.line(), site.quoted() + " has no unit, and is taken to wait 100 ms at most");
  }

  static void follow(CallSite site, Transcript transcript) {
    if (site.arguments().isEmpty() || site.words().has(UNTIMED) || transcript.isDoubting()) {
      return;
    }
    Value amount = site.value(site.arguments().size() - 1);
    double durationNs = Arithmetic.amount(amount) * unitNs(site.words());
    if (durationNs >= 0 && durationNs <= LONGEST_NS) {
      transcript.pause(Math.round(durationNs), site.line());
    } else {
      transcript.lose(site.line(), "the delay is not known: " + amount.unknown().why());
    }
  }

  private static double unitNs(NameWords words) {
    if (words.has(MICROSECONDS)) {
      return 1e3;
    }
    boolean seconds = words.has("sleep") || words.has(SECONDS);
    return seconds && !words.has(MILLISECONDS) ? 1e9 : 1e6;
  }
}
