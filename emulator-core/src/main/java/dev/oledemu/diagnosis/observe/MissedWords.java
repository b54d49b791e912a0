package dev.oledemu.diagnosis.observe;

import dev.oledemu.model.BusFault;
import dev.oledemu.text.Text;

/**
 * The words that were on the wires, and that the chip did not take as they were meant.
 *
 * @param cause why it did not
 * @param site where the first was
 * @param commands the commands that were meant
 * @param data the data that was meant
 */
public record MissedWords(BusFault cause, Site site, FirstBytes commands, FirstBytes data) {
  /** Such as "3 bytes: AE D5 80.", to end a sentence with. */
  public String listed() {
    return endOfSentence(Text.count(commands.count() + data.count(), "byte") + ": " + sample());
  }

  /** Whether the chip got the very bytes that were meant all the same. */
  public boolean arrivedIn(TrafficSoFar traffic) {
    return commands.values().equals(traffic.firstCommands().values())
        && data.values().equals(traffic.firstData().values());
  }

  /** Such as "where AE D5 is meant, the chip gets 57 6A.", to end a sentence with. */
  public String misreadingIn(TrafficSoFar traffic) {
    FirstBytes heard = commands.count() > 0 ? traffic.firstCommands() : traffic.firstData();
    return endOfSentence("where %s is meant, the chip gets %s".formatted(sample(), heard));
  }

  private FirstBytes sample() {
    return commands.count() > 0 ? commands : data;
  }

  private static String endOfSentence(String words) {
    return words.endsWith(".") ? words : words + ".";
  }
}
