package dev.oledemu;

import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Quirk;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import dev.oledemu.model.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded traffic that favours the commands and the moments at which a scan can go wrong. */
public final class RandomTraffic {
  /**
   * A word, and when it lands; or a reset, for a word of -1.
   *
   * @param data whether D/C# is high
   * @param forRam whether it is meant for RAM, and not as a part of a command
   */
  public record Event(long timeNs, boolean data, int word, boolean forRam) {
    public void sendTo(Traffic traffic) {
      if (word < 0) {
        traffic.reset(timeNs, Traffic.UNKNOWN_WIDTH);
      } else {
        traffic.write(timeNs, data, word);
      }
    }

    /** Sends it at the display's own time. */
    public void sendTo(Display display) {
      if (word < 0) {
        display.reset();
      } else if (data) {
        display.data(word);
      } else {
        display.command(word);
      }
    }
  }

  private final Random random;
  private final ChipSpec spec;
  private final int wordBits;
  private final List<Event> events = new ArrayList<>();
  private long nowNs;

  /** Whether the next data word would choose the chip's data lines. */
  private boolean choosingLines;

  private RandomTraffic(Chip chip, Bus bus, long seed) {
    this.random = new Random(seed);
    this.spec = ChipSpec.of(chip);
    this.wordBits = bus.wordBits();
  }

  /** Traffic that means the same on every bus of eight bits. */
  public static List<Event> of(Chip chip, long seed, int steps) {
    return of(chip, Bus.SPI4, seed, steps);
  }

  /** Traffic whose data words are as wide as a bus. */
  public static List<Event> of(Chip chip, Bus bus, long seed, int steps) {
    RandomTraffic traffic = new RandomTraffic(chip, bus, seed);
    traffic.start();
    for (int i = 0; i < steps; i++) {
      traffic.step();
    }
    // A locked chip would refuse the last command, and could end with the display off.
    traffic.set(Register.COMMAND_LOCK, 0);
    traffic.command(0xAF);
    return traffic.events;
  }

  private void start() {
    if (spec.has(Register.SET_UP_UNLOCKED) && random.nextInt(4) > 0) {
      command(0xFD, 0xB1);
    }
    if (spec.has(Register.BUS_WIDTH) && wordBits > 8) {
      command(0xAB, wordBits == 16 ? 0x41 : 0xC1);
    }
    command(0xAF);
  }

  private void step() {
    int dice = random.nextInt(100);
    if (dice < 50) {
      anyCommand();
    } else if (dice < 70) {
      burst();
    } else if (dice < 82) {
      nowNs += random.nextInt(random.nextInt(8) == 0 ? 60_000_000 : 3_000_000);
    } else if (dice < 87) {
      set(Register.MULTIPLEX, random.nextInt(random.nextBoolean() ? 4 : spec.geometry().coms()));
    } else if (dice < 93) {
      command(0xAF);
    } else if (dice < 98) {
      scroll();
    } else if (dice < 99) {
      command(random.nextInt(256));
    } else {
      events.add(new Event(nowNs, false, -1, false));
      start();
    }
  }

  /** Where RAM must be opened, it mostly is. Sometimes it is opened for reading, or not at all. */
  private void burst() {
    if (spec.has(Quirk.PARAMETERS_AS_DATA) && random.nextInt(8) > 0) {
      command(random.nextInt(6) == 0 ? 0x5D : 0x5C);
    }
    for (int i = random.nextInt(300); i >= 0; i--) {
      word(true, random.nextInt(1 << wordBits), true);
    }
  }

  /** Few random set-ups move anything, so a third of the scrolls get one that is valid. */
  private void scroll() {
    if (spec.has(Register.SCROLL_INTERVAL) && random.nextInt(3) == 0) {
      Command setUp = spec.commandFor(Register.SCROLL_INTERVAL).orElseThrow();
      Registers loaded = spec.resetValues();
      int[] bytes;
      do {
        bytes = anyBytes(setUp);
        setUp.load(bytes, loaded);
      } while (setUp.brokenLimit(loaded) != null);
      command(bytes);
    }
    set(Register.SCROLL_ACTIVE, 1);
  }

  private int[] anyBytes(Command command) {
    int[] bytes = random.ints(command.length(), 0, 256).toArray();
    bytes[0] = command.opcode() | (bytes[0] & command.opcodeMask());
    return bytes;
  }

  private void anyCommand() {
    Command command = spec.commands().get(random.nextInt(spec.commands().size()));
    int[] bytes = anyBytes(command);
    // A lock, a slow clock or a dead regulator that lasted would leave little to compare.
    boolean stalls = command.carries(Register.COMMAND_LOCK) || command.carries(Register.DIVIDE);
    if (stalls && random.nextInt(4) > 0) {
      bytes[1] &= 0xF1;
    } else if (command.carries(Register.INTERNAL_VDD) && random.nextInt(8) > 0) {
      bytes[1] |= 1;
    } else if (command.carries(Register.SET_UP_UNLOCKED)) {
      bytes[1] = random.nextInt(4) > 0 ? 0xB1 : 0xB0;
    }
    command(bytes);
  }

  /** Sends nothing to a chip that lacks the register. */
  private void set(Register register, int value) {
    command(spec.encode(register, value).stream().mapToInt(Integer::intValue).toArray());
  }

  /** Where parameters go with D/C# high, one command in sixteen has them low. */
  private void command(int... bytes) {
    boolean high = spec.has(Quirk.PARAMETERS_AS_DATA) && random.nextInt(16) > 0;
    for (int i = 0; i < bytes.length; i++) {
      word(high && i > 0, bytes[i], false);
    }
  }

  private void word(boolean data, int value, boolean forRam) {
    nowNs += random.nextInt(4) == 0 ? 0 : random.nextInt(8_000);
    // SPI ignores a choice of more lines, so with one the 8-bit buses would differ.
    boolean narrowed = data && choosingLines && wordBits == 8;
    events.add(new Event(nowNs, data, narrowed ? value & 0x3F : value, forRam));
    choosingLines = !data && value == 0xAB && spec.has(Register.BUS_WIDTH);
  }
}
