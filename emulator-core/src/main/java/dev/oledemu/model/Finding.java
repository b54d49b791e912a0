package dev.oledemu.model;

/**
 * Something wrong or unusual in the traffic.
 *
 * @param rule the kind of mistake
 * @param severity how much it matters
 * @param timeNs when it first happened
 * @param place the line or sample of the input at that time, or 0 for traffic from a program
 * @param count how many times it happened
 * @param message the cause
 * @param symptom what shows on the glass
 * @param fix what to do, with the bytes for this panel where bytes can fix it
 */
public record Finding(
    Rule rule,
    Severity severity,
    long timeNs,
    long place,
    long count,
    String message,
    String symptom,
    String fix) {

  @Override
  public String toString() {
    return severity.id() + " " + rule.id() + ": " + message + " " + symptom + " " + fix;
  }
}
