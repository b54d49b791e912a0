package dev.oledemu.capture.bridge;

import dev.oledemu.model.Bus;
import dev.oledemu.model.Pin;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a run has shown of how its display is connected.
 *
 * @param notes where it is, and what had to be assumed, a line each
 * @param hasResetPin whether a pin is known to be RES#
 * @param isHeldInReset whether RES# is low at the end
 */
public record Recorded(List<String> notes, boolean hasResetPin, boolean isHeldInReset) {
  static Recorded of(LiveDecoding live, List<String> names, Hookup hookup) {
    Connection connection = live.connection;
    List<String> notes = new ArrayList<>();
    Set<Pin> doubted = EnumSet.noneOf(Pin.class);
    if (live.doubtsReset()) {
      doubted.add(Pin.RES);
    }
    // Without data, any line that is low for every word would pass for D/C#.
    if (connection.bus() == Bus.SPI4
        && !live.deadline.hasPassedData()
        && !hookup.pins().containsKey("dc")) {
      doubted.add(Pin.DC);
    }
    notes.add("the display is on " + connection.describe(names, hookup.address(), doubted));
    if (doubted.contains(Pin.DC)) {
      notes.add(
          "no pin acts as D/C#, so every byte is taken for a command; if the program draws, check that D/C# is an output");
    }
    Optional<String> reset = connection.lineOf(Pin.RES, names);
    if (live.doubtsReset()) {
      notes.add(
          "pin %1$s goes low after the set-up, and is taken to be no RES#; if it is, give --res %1$s"
              .formatted(reset.orElseThrow()));
    }
    if (connection.bus() != Bus.I2C
        && connection.lineOf(Pin.CS, names).isEmpty()
        && !hookup.pins().containsKey("cs")) {
      notes.add(
          "no pin acts as CS#, so it is taken to be tied low; if it is wired, name it with --cs");
    }
    if (connection.bus() != Bus.I2C && reset.isEmpty() && !hookup.pins().containsKey("res")) {
      notes.add(
          "no pin acts as RES#, so it is taken to be high; if it is wired, name it with --res");
    }
    return new Recorded(notes, reset.isPresent() && !live.doubtsReset(), live.isInReset());
  }
}
