package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.FirstBytes;
import dev.oledemu.diagnosis.intent.Site;
import dev.oledemu.model.Bus;
import dev.oledemu.model.BusFault;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;

/** Commands go out with D/C# high, and pixels with it low. */
public final class DcInverted extends OtherWay {
  public DcInverted(Bench bench) {
    super(bench);
  }

  /** Pixels outnumber commands. With few bytes under D/C# low, it is only a set-up sent as data. */
  @Override
  boolean applies() {
    return bench.bus.bus() != Bus.I2C && 2 * bench.firstCommands.count() >= bench.firstData.count();
  }

  @Override
  FirstBytes commands() {
    return bench.firstData;
  }

  @Override
  Suspicion suspicion(Site site) {
    return new Suspicion(
            Rule.DC_INVERTED,
            Severity.ERROR,
            site,
            "D/C# is inverted: the commands "
                + commands()
                + " go out with it high, and the pixels with it low.",
            "The commands land in RAM, and the pixels are run as commands, so the panel is dark or garbled.")
        .fix("It must be low for commands and high for data.", mending(BusFault.DC_INVERTED));
  }
}
