package dev.oledemu.cli.run;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.oledemu.cli.io.Console;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import dev.oledemu.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An Arduino's flash image, which runs on avr8js under Node. */
public final class Firmware implements Program {
  private static final int OLDEST_NODE = 18;
  private static final String NEEDS_NODE =
      "firmware runs on Node.js "
          + OLDEST_NODE
          + " or later, with npm; install it from your package manager";

  private static final int JMP = 0x940C;
  private static final int RJMP = 0xC000;
  private static final int LDI = 0xE000;
  private static final int OUT = 0xB800;
  private static final int SPL = 0x3D;
  private static final int SPH = 0x3E;

  /** The start-up code sets the stack pointer within this many instructions. */
  private static final int START_UP_WORDS = 32;

  private final Path file;
  private final byte[] flash;
  private final Board board;

  /** Without a board, it is the one that the image was built for. */
  public Firmware(Path file, @Nullable Board given) throws IOException {
    this.file = file;
    flash = IntelHex.read(file);
    board = boardFor(given);
    if (flash.length > board.flashBytes) {
      throw refuse(
          "its %d bytes do not fit the %s's %d KB of flash; build for the Mega"
              .formatted(flash.length, Text.id(board), board.flashBytes >> 10));
    }
  }

  @Override
  public String name() {
    return file.toString();
  }

  @Override
  public String line(String pin) {
    return board.line(pin);
  }

  @Override
  public boolean isEndless() {
    return true;
  }

  @Override
  public Child start(Path workspace, Inbox inbox, Console console) throws IOException {
    String version = Tools.output(workspace, NEEDS_NODE, List.of("node", "--version"));
    if (!version.matches("v[0-9]{1,4}\\..*")
        || Integer.parseInt(version.split("[v.]", 3)[1]) < OLDEST_NODE) {
      throw new IOException("node is " + Excerpt.quoted(version) + "; " + NEEDS_NODE);
    }
    Path bridge =
        Cache.prepared(
            "avr",
            console.interrupt(),
            folder -> {
              console.note("installing avr8js with npm into " + folder.getParent() + ", once");
              dropLinters(folder.resolve("package.json"));
              Tools.output(
                  folder,
                  NEEDS_NODE,
                  Tools.npm(
                      "install --ignore-scripts --no-package-lock --no-audit --no-fund --loglevel=error"));
            });
    Path image = Files.write(workspace.resolve("flash.bin"), flash);
    return Child.onPipes(
        List.of("node", bridge.resolve("src/main.js").toString(), board.model, image.toString()),
        inbox);
  }

  /** npm would look them all up, even if told to leave them out. */
  private static void dropLinters(Path manifest) throws IOException {
    JsonObject fields = JsonParser.parseString(Files.readString(manifest)).getAsJsonObject();
    fields.remove("devDependencies");
    Files.writeString(manifest, fields.toString());
  }

  private Board boardFor(@Nullable Board given) throws BadInputException {
    int ramEnd = stackTop(resetHandler());
    if (given != null && (ramEnd < 0 || ramEnd == given.ramEnd)) {
      return given;
    }
    Board built =
        Stream.of(Board.values()).filter(each -> each.ramEnd == ramEnd).findFirst().orElse(null);
    if (built == null) {
      throw refuse(
          ramEnd < 0
              ? "cannot tell which board it is for, as it sets up no stack; name one with --board"
              : "it is for another AVR, whose RAM ends at %04Xh; build it for an Uno, Nano or Mega"
                  .formatted(ramEnd));
    }
    if (given != null) {
      throw refuse(
          "it was built for the "
              + Text.id(built)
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
