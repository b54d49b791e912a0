package dev.oledemu.capture.format.source;

import dev.oledemu.text.Excerpt;
import java.util.List;

/** A call with its arguments worked out. */
record CallSite(String name, NameWords words, List<CallSite.Argument> arguments, int line) {
  /** The words are those of its keyword, or else of the names that it is written with. */
  record Argument(String keyword, NameWords words, Value value) {
    boolean isText() {
      return value instanceof Value.Array && words.list().isEmpty();
    }

    /** Whether it says where the call goes, and not what it sends. */
    boolean isHandle() {
      if (value instanceof Value.Instance) {
        return true;
      }
      boolean numberedBus = words.has(Vocabulary.I2C) || words.has("spi");
      return words.allIn(Vocabulary.HANDLE)
          && (numberedBus || (value instanceof Value.Unknown && !words.written().equals("d")));
    }
  }

  List<Value> values() {
    return arguments.stream().map(Argument::value).toList();
  }

  Value value(int index) {
    return index < arguments.size()
        ? arguments.get(index).value()
        : new Value.Unknown("an argument is missing", line);
  }

  /** The arguments after the leading handles. */
  List<Argument> payload() {
    int first = 0;
    while (first < arguments.size() - 1 && arguments.get(first).isHandle()) {
      first++;
    }
    return arguments.subList(first, arguments.size());
  }

  /** The words without those of the objects that it is called on. */
  NameWords ownWords() {
    return words.written().equals(name) ? words : NameWords.of(name);
  }

  String quoted() {
    return Excerpt.quoted(name);
  }
}
