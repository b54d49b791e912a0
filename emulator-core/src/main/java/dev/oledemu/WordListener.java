package dev.oledemu;

/** Hears each word that reaches the chip, with I2C addresses and control bytes taken out. */
@FunctionalInterface
public interface WordListener {
  /** Called before the chip acts on the word. {@code data} is the level of D/C#. */
  void word(long timeNs, boolean data, int word);
}
