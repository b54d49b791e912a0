package dev.oledemu.cli.run;

import dev.oledemu.cli.io.Console;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An Arduino's flash image, which runs on avr8js under Node. */
public final class Firmware implements Program {
  private static final Node BRIDGE = new Node("avr", "avr8js", "firmware");

  /** The first is what an Uno, a Nano and a Mega have. */
  private static final List<Long> CRYSTALS_HZ = List.of(16_000_000L, 8_000_000L, 1_000_000L);

  private static final List<Avr> AVRS =
      List.of(
          new Avr(Board.UNO, "uno", 32 << 10, 0x08FF),
          new Avr(Board.NANO, "uno", 32 << 10, 0x08FF),
          new Avr(Board.MEGA, "mega", 256 << 10, 0x21FF));

  private static final int JMP = 0x940C;
  private static final int RJMP = 0xC000;
  private static final int LDI = 0xE000;
  private static final int OUT = 0xB800;
  private static final int SPL = 0x3D;
  private static final int SPH = 0x3E;

  /** The start-up code sets the stack pointer within this many instructions. */
  private static final int START_UP_WORDS = 32;

  /**
   * A board whose firmware can be run.
   *
   * @param board its name
   * @param model what the bridge calls it
   * @param flashBytes the size of its flash
   * @param ramEnd the last address of RAM, which firmware loads into the stack pointer
   */
  private record Avr(Board board, String model, int flashBytes, int ramEnd) {}

  private final Path file;
  private final byte[] flash;
  private final Avr avr;
  private final long crystalHz;

  /** Without a board, it is the one that the image was built for. Without a clock, it is 16 MHz. */
  public Firmware(Path file, @Nullable Board given, @Nullable Long clockHz) throws IOException {
    this.file = file;
    crystalHz = clockHz != null ? clockHz : CRYSTALS_HZ.get(0);
    if (!CRYSTALS_HZ.contains(crystalHz)) {
      throw new IllegalArgumentException("--cpu-clock is 16MHz, 8MHz or 1MHz");
    }
    flash = IntelHex.read(file);
    avr = avrFor(given);
    if (flash.length > avr.flashBytes) {
      throw refuse(
          "its %d bytes do not fit the %s's %d KB of flash; build for the Mega"
              .formatted(flash.length, Text.id(avr.board), avr.flashBytes >> 10));
    }
  }

  @Override
  public String name() {
    return file.toString();
  }

  @Override
  public String line(String pin) {
    return avr.board.line(pin);
  }

  @Override
  public boolean isEndless() {
    return true;
  }

  @Override
  public Child start(Path workspace, Inbox inbox, Console console) throws IOException {
    Path image = Files.write(workspace.resolve("flash.bin"), flash);
    return Child.onPipes(
        BRIDGE.command(workspace, console, avr.model, Long.toString(crystalHz), image.toString()),
        workspace,
        inbox);
  }

  private Avr avrFor(@Nullable Board given) throws BadInputException {
    int ramEnd = stackTop(resetHandler());
    for (Avr each : AVRS) {
      if (each.board == given && (ramEnd < 0 || ramEnd == each.ramEnd)) {
        return each;
      }
    }
    Avr built = AVRS.stream().filter(each -> each.ramEnd == ramEnd).findFirst().orElse(null);
    if (built == null) {
      throw refuse(
          ramEnd < 0
              ? "cannot tell which board it is for, as it sets up no stack; name one with --board uno or --board mega"
              : "it is for another AVR, whose RAM ends at %04Xh; build it for an Uno, Nano or Mega"
                  .formatted(ramEnd));
    }
    if (given != null) {
      throw refuse(
          "it was built for the "
              + Text.id(built.board)
              + ", not the "
              + Text.id(given)
              + "; leave out --board");
    }
    return built;
  }

  private int resetHandler() throws BadInputException {
    if ((word(0) & 0xFFFE) == JMP) {
      return (word(0) & 1) << 16 | word(1);
    }
    if ((word(0) & 0xF000) == RJMP) {
      return (word(0) & 0x0FFF) + 1;
    }
    throw refuse("it does not start with an AVR's reset vector; build it for an Uno, Nano or Mega");
  }

  /** What the start-up code loads into the stack pointer, or -1. */
  private int stackTop(int from) {
    int[] registers = new int[32];
    int low = -1;
    int high = -1;
    for (int at = from; at < from + START_UP_WORDS && (low < 0 || high < 0); at++) {
      int code = word(at);
      if ((code & 0xF000) == LDI) {
        registers[16 + (code >> 4 & 0x0F)] = (code >> 4 & 0xF0) | (code & 0x0F);
      } else if ((code & 0xF800) == OUT) {
        int port = (code >> 5 & 0x30) | (code & 0x0F);
        low = port == SPL ? registers[code >> 4 & 0x1F] : low;
        high = port == SPH ? registers[code >> 4 & 0x1F] : high;
      }
    }
    return low < 0 ? -1 : Math.max(0, high) << 8 | low;
  }

  private int word(int address) {
    return 2 * address + 1 < flash.length
        ? (flash[2 * address] & 0xFF) | (flash[2 * address + 1] & 0xFF) << 8
        : 0xFFFF;
  }

  private BadInputException refuse(String problem) {
    return new BadInputException(name(), problem);
  }
}
