package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.mend.Changes;
import dev.oledemu.diagnosis.observe.FirstBytes;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.model.Bus;
import dev.oledemu.model.BusFault;

/** Commands go out with D/C# high, and pixels with it low. */
public record DcInverted(PanelState panel, TrafficSoFar traffic) implements GarbledWords {
  /** Pixels outnumber commands. With few bytes under D/C# low, it is only a set-up sent as data. */
  @Override
  public boolean isPossible() {
    return traffic.bus() != Bus.I2C && 2 * traffic.firstCommands().count() >= meant().count();
  }

  @Override
  public FirstBytes meant() {
    return traffic.firstData();
  }

  @Override
  public Mistake mistake() {
    String cause =
        "D/C# is inverted: the commands %s go out with it high, and the pixels with it low."
            .formatted(meant());
    String symptom =
        "The commands land in RAM, and the pixels are run as commands, so the panel is dark or garbled.";
    return Mistake.error(traffic.firstWord(), cause, symptom)
        .fix(
            "It must be low for commands and high for data.",
            Changes.rewire(BusFault.DC_INVERTED, traffic));
  }
}
