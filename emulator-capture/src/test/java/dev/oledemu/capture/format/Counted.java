package dev.oledemu.capture.format;

import dev.oledemu.capture.file.Ledger;
import dev.oledemu.capture.open.Played;
import java.util.StringJoiner;

/** What a play left in the ledger, in words that a test can compare. */
final class Counted {
  private Counted() {}

  /** For example {@code 2 other from 1, 1 lost from 7}, or {@code nothing}. */
  static String lines(Played played) {
    StringJoiner text = new StringJoiner(", ").setEmptyValue("nothing");
    add(text, played.ledger(), Ledger.Entry.OTHER_LINE, "other");
    add(text, played.ledger(), Ledger.Entry.LOST_LINE, "lost");
    return text.toString();
  }

  private static void add(StringJoiner text, Ledger ledger, Ledger.Entry entry, String name) {
    if (ledger.count(entry) > 0) {
      text.add("%d %s from %d".formatted(ledger.count(entry), name, ledger.firstPlace(entry)));
    }
  }
}
