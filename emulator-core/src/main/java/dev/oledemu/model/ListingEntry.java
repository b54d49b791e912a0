package dev.oledemu.model;

import java.util.List;

/**
 * A line of the listing: a command, a run of data, a read or a reset.
 *
 * @param kind which of those it is
 * @param timeNs when its first word landed
 * @param endNs when its last word landed
 * @param place the line or sample of the input at its first word, or 0
 * @param firstWord the number of its first word, counting from 0 all that reached the chip
 * @param wordCount how many words were written
 * @param words a command's bytes, the value read, or the first few words of data
 * @param name the datasheet's name for it
 * @param meaning its parameters in plain units, or the area that the data covers
 */
public record ListingEntry(
    Kind kind,
    long timeNs,
    long endNs,
    long place,
    long firstWord,
    long wordCount,
    List<Integer> words,
    String name,
    String meaning) {

  /** What an entry stands for. */
  public enum Kind {
    /** A command with its parameters. */
    COMMAND,
    /** Data words with nothing between them. */
    DATA,
    /** A read of status or RAM. */
    READ,
    /** A pulse on RES#. */
    RESET,
    /**
     * An I2C control byte, in a bus listing only. It has a meaning if something is wrong with it.
     */
    CONTROL,
    /** I2C for another address, or addresses with no byte, in a bus listing only. */
    OTHER
  }
}
