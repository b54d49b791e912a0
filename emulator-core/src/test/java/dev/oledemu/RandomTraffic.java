package dev.oledemu;

import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.model.Chip;
import dev.oledemu.model.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded traffic that favours the commands and the moments at which a scan can go wrong. */
public final class RandomTraffic {
  /** A word, and when it lands; or a reset, for a word of -1. */
  public record Event(long timeNs, boolean data, int word) {
    public void sendTo(Traffic traffic) {
      if (word < 0) {
        traffic.reset(timeNs, Traffic.UNKNOWN_WIDTH);
      } else {
        traffic.write(timeNs, data, word);
      }
    }
  }

  private final Random random;
  private final ChipSpec spec;
  private final List<Event> events = new ArrayList<>();
  private long nowNs;

  private RandomTraffic(Chip chip, long seed) {
    this.random = new Random(seed);
    this.spec = ChipSpec.of(chip);
  }

  public static List<Event> of(Chip chip, long seed, int steps) {
    RandomTraffic traffic = new RandomTraffic(chip, seed);
    traffic.command(0xAF);
    for (int i = 0; i < steps; i++) {
      traffic.step();
    }
    traffic.command(0xAF);
    return traffic.events;
  }

  private void step() {
    int dice = random.nextInt(100);
    if (dice < 50) {
      anyCommand();
    } else if (dice < 70) {
      for (int i = random.nextInt(300); i >= 0; i--) {
        word(true, random.nextInt(256));
      }
    } else if (dice < 82) {
      nowNs += random.nextInt(random.nextInt(8) == 0 ? 60_000_000 : 3_000_000);
    } else if (dice < 87) {
      command(0xA8, random.nextInt(random.nextBoolean() ? 4 : 64));
    } else if (dice < 93) {
      command(0xAF);
    } else if (dice < 98) {
      command(0x2F);
    } else if (dice < 99) {
      command(random.nextInt(256));
    } else {
      events.add(new Event(nowNs, false, -1));
      command(0xAF);
    }
  }

  private void anyCommand() {
    Command command = spec.commands().get(random.nextInt(spec.commands().size()));
    int[] bytes = random.ints(command.length(), 0, 256).toArray();
    bytes[0] = command.opcode() | (bytes[0] & command.opcodeMask());
    // A lock or a slow clock that lasted would leave little to compare.
    boolean stalls = command.carries(Register.COMMAND_LOCK) || command.carries(Register.DIVIDE);
    if (stalls && random.nextInt(4) > 0) {
      bytes[1] &= 0xF1;
    }
    command(bytes);
  }

  private void command(int... bytes) {
    for (int value : bytes) {
      word(false, value);
    }
  }

  private void word(boolean data, int value) {
    nowNs += random.nextInt(4) == 0 ? 0 : random.nextInt(8_000);
    events.add(new Event(nowNs, data, value));
  }
}
