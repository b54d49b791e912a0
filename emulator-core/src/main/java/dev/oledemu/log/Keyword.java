package dev.oledemu.log;

import dev.oledemu.text.Text;
import org.jspecify.annotations.Nullable;

/** The first word of a statement. */
enum Keyword {
  DATA(Kind.WORDS),
  CMD(Kind.WORDS),
  I2C(Kind.WORDS),
  SPI3(Kind.WORDS),
  READ(Kind.WORDS),
  MISSED(Kind.WORDS),
  WAIT(Kind.EVENT),
  AT(Kind.EVENT),
  RESET(Kind.EVENT),
  CLOCK(Kind.EVENT),
  EXPECT(Kind.EVENT),
  MEASURED(Kind.EVENT),
  LOST(Kind.EVENT),
  OLEDLOG(Kind.HEADER),
  CHIP(Kind.HEADER),
  PANEL(Kind.HEADER),
  BUS(Kind.HEADER),
  VCC(Kind.HEADER),
  ADDRESS(Kind.HEADER),
  START(Kind.HEADER),
  FOSC(Kind.HEADER),
  ON_DELAY(Kind.HEADER),
  RAM(Kind.HEADER);

  /** Where a statement may stand: words end the header, and events may come anywhere. */
  enum Kind {
    HEADER,
    EVENT,
    WORDS
  }

  private static final Keyword[] ALL = values();

  final String word = Text.id(this);
  private final Kind kind;

  Keyword(Kind kind) {
    this.kind = kind;
  }

  static @Nullable Keyword named(String word) {
    for (Keyword keyword : ALL) {
      if (keyword.word.equalsIgnoreCase(word)) {
        return keyword;
      }
    }
    return null;
  }

  Kind kind() {
    return kind;
  }
}
