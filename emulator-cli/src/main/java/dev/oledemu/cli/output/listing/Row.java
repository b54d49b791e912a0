package dev.oledemu.cli.output.listing;

import dev.oledemu.model.Finding;
import java.util.List;

/**
 * A line of the listing.
 *
 * @param timeNs when it starts
 * @param endNs when it ends
 * @param place its line or sample in the input
 * @param bytes in hex, a control byte in brackets
 * @param meaning in words
 * @param isData whether it is a run of data, which ends an update
 * @param findings those that arise in it
 */
record Row(
    long timeNs,
    long endNs,
    long place,
    String bytes,
    String meaning,
    boolean isData,
    List<Finding> findings) {
  /** The same for two rows that do the same, whatever their pixels. */
  String shape() {
    return isData ? meaning : bytes + meaning;
  }
}
