package dev.oledemu.hardware.drive;

import dev.oledemu.hardware.state.State;

/**
 * Everything about how a row is driven, apart from its pixels and its COM pin.
 *
 * @param timing the row's length and phases
 * @param brightness the segment currents and pulse widths
 * @param mode what is made of RAM
 * @param segLayout the SEG pin of each RAM column
 * @param pumpOn whether the charge pump supplies VCC
 * @param internalIref whether the current reference needs no resistor
 */
public record Drive(
    RowTiming timing,
    Brightness brightness,
    DisplayMode mode,
    PinLayout segLayout,
    boolean pumpOn,
    boolean internalIref) {

  /** Stands in a band that has not been scanned yet. */
  static final Drive NONE =
      new Drive(
          new RowTiming(1, 1, 0, 0, 1),
          Brightness.monochrome(0, 0),
          DisplayMode.ALL_OFF,
          PinLayout.SEQUENTIAL,
          false,
          false);

  Drive persist(State state) {
    return new Drive(
        timing.persist(state),
        brightness.persist(state),
        state.of(mode),
        state.of(segLayout),
        state.of(pumpOn),
        state.of(internalIref));
  }
}
