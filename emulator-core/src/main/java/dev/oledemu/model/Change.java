package dev.oledemu.model;

/**
 * One operation, at one place in the traffic or at evenly spaced ones.
 *
 * @param at the number of a word, counting from 0 all that reach the chip; or, if the operation
 *     {@linkplain Operation#actsOnTransfers acts on transfers}, of an I2C write to any device
 * @param times how often it is made
 * @param stride the distance from each time to the next
 * @param operation what is done there
 */
public record Change(long at, long times, long stride, Operation operation) {
  /** An operation that is made once. */
  public Change(long at, Operation operation) {
    this(at, 1, 0, operation);
  }
}
