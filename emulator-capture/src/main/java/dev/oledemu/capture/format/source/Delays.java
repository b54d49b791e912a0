package dev.oledemu.capture.format.source;

import java.util.Set;

/** Calls that wait. */
final class Delays {
  private static final Set<String> WAITS =
      Vocabulary.words("delay sleep msleep usleep mdelay udelay dly delayms delayus");
  private static final Set<String> MICROSECONDS =
      Vocabulary.words("us microseconds micros usleep udelay u");
  private static final Set<String> MILLISECONDS = Vocabulary.words("ms milliseconds msleep m");
  private static final Set<String> UNTIMED = Vocabulary.words("cycles loop ticks nop");
  private static final double LONGEST_NS = 1e15;

  private Delays() {}

  /** {@code oled.sleep(1)} is not one: it switches the display off. */
  static boolean isDelay(NameWords words) {
    boolean waits =
        words.has(WAITS)
            || (words.has("wait") && (words.has(MICROSECONDS) || words.has(MILLISECONDS)));
    return waits && !(words.has("sleep") && words.has(Vocabulary.DISPLAY));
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
    boolean seconds = words.has("sleep") || words.has("s") || words.has("sec");
    return seconds && !words.has(MILLISECONDS) ? 1e9 : 1e6;
  }
}
