package dev.oledemu.capture.format.paste;

import dev.oledemu.capture.format.paste.HexLine.Field;
import dev.oledemu.hardware.i2c.I2c;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sorts the tokens of one line into labels and their numbers. */
final class HexLineParser {
  /** Where a lone C or D is a label rather than the byte 0C or 0D. As a key it always is. */
  enum Letters {
    NOWHERE,
    FIRST,
    ANYWHERE,
    /** Nowhere, but each line opens with the level of D/C#. */
    LEVEL_INSTEAD
  }

  private static final int MAX_SPEAKER = 80;

  private final List<PastedToken> tokens;
  private final Letters letters;
  private final List<Field> fields = new ArrayList<>();
  private final StringBuilder speaker = new StringBuilder();
  private @Nullable PastedToken stray;

  /** A number set apart before the bytes, as in {@code Data[3]: FF}. */
  private @Nullable PastedToken index;

  private int length = -1;
  private int position;

  private HexLineParser(List<PastedToken> tokens, Letters letters) {
    this.tokens = tokens;
    this.letters = letters;
  }

  static HexLine parse(List<PastedToken> tokens, Letters letters) {
    HexLineParser parser = new HexLineParser(tokens, letters);
    while (parser.position < tokens.size() && parser.stray == null) {
      parser.take(tokens.get(parser.position++));
    }
    return parser.finish();
  }

  private void take(PastedToken token) {
    Label label = labelOf(token);
    if (label != null) {
      label(label, token);
    } else if (token.isNumber()) {
      number(token);
    } else if (fields.isEmpty() && speaker.length() < MAX_SPEAKER && !token.isDamagedHex()) {
      speaker.append(token.word().replaceAll("\\d", "")).append(' ');
    } else {
      stray = token;
    }
  }

  private @Nullable Label labelOf(PastedToken token) {
    if (token.isLetterCOrD() && isLetterLabel(token)) {
      return token.word().equals("c") ? Label.COMMAND : Label.DATA;
    }
    if (token.word().equals("to") && next().isPrefixed()) {
      return Label.ADDRESS;
    }
    if (letters == Letters.LEVEL_INSTEAD && fields.isEmpty() && token.isLevel()) {
      return token.decimal() == 0 ? Label.COMMAND : Label.DATA;
    }
    return token.isNumber() && !namesPin(token) ? null : Label.of(token.word());
  }

  /** DC and A0 are bytes too. */
  private boolean namesPin(PastedToken token) {
    boolean opensLine = position == 1 && tokens.size() > 1 && token.word().equals("dc");
    return (token.isKey() && (next().hex() == 0 || next().hex() == 1))
        || (opensLine && (next().isLevel() || !next().isNumber()));
  }

  private boolean isLetterLabel(PastedToken token) {
    if (fields.isEmpty()) {
      return token.isKey() || letters == Letters.FIRST || letters == Letters.ANYWHERE;
    }
    return !last().numbers().isEmpty()
        && next().isNumber()
        && (token.isKey() || letters == Letters.ANYWHERE);
  }

  private void label(Label label, PastedToken word) {
    if (label.isKind()) {
      kind(label);
    } else if (label != Label.PLAIN && next().isNumber()) {
      value(label, tokens.get(position++));
    } else if (label == Label.DC) {
      stray = word;
    }
  }

  private void value(Label label, PastedToken value) {
    if (label == Label.LENGTH) {
      length = value.isPrefixed() ? value.hex() : value.decimal();
    } else if (label != Label.DC) {
      fields.add(new Field(label, new ArrayList<>(List.of(value))));
    } else if (value.hex() == 0 || value.hex() == 1) {
      level(value.hex() == 0 ? Label.COMMAND : Label.DATA);
    } else {
      stray = value;
    }
  }

  /** In {@code data=AE dc=0}, the level overrules the word. */
  private void level(Label kind) {
    if (!next().isNumber() && Label.of(next().word()) != Label.DATA && last().label().isKind()) {
      relabelLast(kind);
    } else {
      kind(kind);
    }
  }

  private void kind(Label kind) {
    Field last = last();
    boolean isSaid = last.label().isKind() && last.numbers().isEmpty();
    if (kind == Label.DATA && isSmbusCommand(last)) {
      relabelLast(Label.CONTROL);
    } else if (!isSaid && last.label() != Label.CONTROL) {
      fields.add(new Field(kind, new ArrayList<>()));
    }
  }

  /** SMBus calls the byte after the address a command. */
  private boolean isSmbusCommand(Field field) {
    return fields.size() == 2
        && fields.get(0).label() == Label.ADDRESS
        && field.label() == Label.COMMAND
        && field.numbers().size() == 1
        && I2c.isControlByte(field.numbers().get(0).hex());
  }

  private void number(PastedToken token) {
    boolean isFirst = last().numbers().isEmpty() || last().label() == Label.ADDRESS;
    if (isFirst && token.decimal() >= 0 && next().word().equals("bytes")) {
      length = token.decimal();
    } else if (token.isKey() && position < tokens.size() && isFirst) {
      key(token);
    } else {
      if (fields.isEmpty() || last().label() == Label.ADDRESS) {
        fields.add(new Field(Label.NONE, new ArrayList<>()));
      }
      last().numbers().add(token);
    }
  }

  private void key(PastedToken token) {
    if (fields.isEmpty() && isDisplay(token)) {
      fields.add(new Field(Label.ADDRESS, List.of(token)));
    } else if (token.decimal() >= 0) {
      index = token;
    } else {
      stray = token;
    }
  }

  private HexLine finish() {
    if (fields.size() > 1 && fields.get(0).label() == Label.NONE) {
      explainLeadingNumbers(fields.remove(0).numbers());
    }
    // Without a label, "40: FF" may as well be a control byte, an address or an offset.
    boolean isLabelled = fields.stream().anyMatch(field -> field.label() != Label.NONE);
    PastedToken unplaced = stray == null && !isLabelled ? index : stray;
    return new HexLine(tokens, speaker.toString().strip(), fields, length, unplaced);
  }

  /** Numbers before a label are bytes that it follows, an address, or a counter or time. */
  private void explainLeadingNumbers(List<PastedToken> numbers) {
    if (fields.size() == 1 && last().label().isKind() && last().numbers().isEmpty()) {
      last().numbers().addAll(numbers);
    } else if (numbers.size() == 1 && isDisplay(numbers.get(0))) {
      fields.add(0, new Field(Label.ADDRESS, numbers));
    } else if (numbers.size() > 1 || numbers.get(0).decimal() < 0) {
      stray = numbers.get(0);
    }
  }

  /** 78 alone is more likely a counter that has got that far. */
  private static boolean isDisplay(PastedToken token) {
    return I2c.isDisplay(token.hex()) || (I2c.isShiftedDisplay(token.hex()) && token.decimal() < 0);
  }

  private void relabelLast(Label label) {
    fields.set(fields.size() - 1, new Field(label, last().numbers()));
  }

  private Field last() {
    return fields.isEmpty() ? new Field(Label.NONE, List.of()) : fields.get(fields.size() - 1);
  }

  private PastedToken next() {
    return position < tokens.size() ? tokens.get(position) : new PastedToken("", false);
  }
}
