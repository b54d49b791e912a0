package dev.oledemu;

import dev.oledemu.PlainChip.Trait;
import dev.oledemu.model.Bus;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Seeded traffic, sent to a display and to a {@link PlainModel} alike. It keeps clear of what no
 * source defines, because there the model could only copy the product.
 */
final class PlainTraffic {
  private static final int[] MONOCHROME_POINTER = {0x20, 0x21, 0x22, 0xA0, 0xA1, 0xE0, 0xEE};
  private static final int[] ROW_POINTER = {0x15, 0x75, 0xA0};
  private static final int[] LOCKS = {0x12, 0x16, 0xB0, 0xB1, 0xB1};

  private final PlainChip chip;
  private final Display display;
  private final PlainModel model;
  private final Random random;
  private final int[] parameterCounts;
  private final int[] longCommands;
  private final StringBuilder history = new StringBuilder();

  PlainTraffic(PlainChip chip, Display display, PlainModel model, long seed) {
    this.chip = chip;
    this.display = display;
    this.model = model;
    this.random = new Random(seed);
    this.parameterCounts = chip.parameterCounts();
    this.longCommands = IntStream.range(0, 256).filter(i -> parameterCounts[i] > 0).toArray();
  }

  /** The end of the traffic so far, for a failure's message. */
  String recent() {
    return history.substring(Math.max(0, history.length() - 300));
  }

  void step() {
    int dice = random.nextInt(100);
    if (model.locked && dice % 3 == 0) {
      send(0xFD, 0x12);
    } else if (model.regulatorOff && dice % 3 == 1) {
      send(0xAB, random.nextInt(256) | 1);
    } else if (dice < 30) {
      command(pointerOpcode());
    } else if (dice < 45) {
      command(pick(longCommands));
    } else if (dice < 58) {
      command(random.nextInt(256));
    } else if (dice < 82) {
      openRam(0x5C);
      data(random.nextInt(random.nextInt(6) == 0 ? 1200 : 20));
    } else if (dice < 94) {
      openRam(0x5D);
      read(random.nextInt(random.nextInt(6) == 0 ? 300 : 8));
    } else if (dice < 99) {
      // A running scan puts the product's writes on other paths.
      send(0xAF);
      display.advance(Duration.ofNanos(random.nextInt(12_000_000)));
    } else {
      history.append(" | reset");
      display.reset();
      model.reset();
    }
  }

  /** Sometimes the command is left out, so that an access goes on or finds RAM shut. */
  private void openRam(int opcode) {
    if (chip.has(Trait.GATED) && random.nextInt(4) > 0) {
      send(opcode);
    }
  }

  private int pointerOpcode() {
    if (chip.has(Trait.FUNCTION_SELECTION) && random.nextInt(3) == 0) {
      return random.nextBoolean() ? 0xAB : 0xFD;
    }
    if (chip.addressesRows()) {
      return pick(ROW_POINTER);
    }
    return switch (random.nextInt(6)) {
      case 0 -> random.nextInt(0x20);
      case 1 -> 0xB0 + random.nextInt(chip.pages());
      default -> pick(MONOCHROME_POINTER);
    };
  }

  private void command(int opcode) {
    // The model does not scroll, and E0h and EEh are defined only in pairs.
    boolean unpaired = opcode == (model.memory.modifying ? 0xE0 : 0xEE);
    if (startsScroll(opcode) || (unpaired && chip.has(Trait.READ_MODIFY_WRITE))) {
      return;
    }
    int[] bytes = random.ints(1 + parameterCounts[opcode], 0, 256).toArray();
    bytes[0] = opcode;
    if (model.locked) {
      // Nothing says whether a locked chip takes a parameter of FDh for the opcode.
      Arrays.setAll(bytes, i -> i > 0 && bytes[i] == 0xFD ? 0 : bytes[i]);
    }
    if (chip.addressesRows()) {
      rowCommand(bytes);
    } else {
      pageCommand(bytes);
    }
  }

  private static boolean startsScroll(int opcode) {
    return opcode == 0x2F || opcode == 0x9F;
  }

  private void pageCommand(int[] bytes) {
    int opcode = bytes[0];
    if (opcode < 0x20 && leavesRam(opcode)) {
      return;
    }
    if (bytes.length == 1) {
      send(bytes);
    } else if (opcode == 0x20) {
      addressMode(bytes[1]);
    } else {
      if (opcode == 0x21) {
        columnWindow(bytes);
      } else if (opcode == 0x2C || opcode == 0x2D) {
        // One column that wraps onto itself stays as it is.
        Arrays.fill(bytes, 1, bytes.length, 0);
      }
      send(bytes);
    }
  }

  /** Nothing says where the SSD1305's columns 132 to 255 are, or SEG-page rows past 63. */
  private boolean leavesRam(int opcode) {
    int at = model.memory.column.at;
    int column = opcode < 0x10 ? at & 0xF0 | opcode : (opcode & 0x0F) << 4 | at & 0x0F;
    if (model.memory.inSegPages()) {
      return column >= 64;
    }
    return chip.columns() == 132 && !chip.has(Trait.DROPS_PAST_END) && column >= 132;
  }

  private void addressMode(int noise) {
    if (!chip.has(Trait.SEG_PAGES)) {
      send(0x20, noise & 0xFC | random.nextInt(3));
      return;
    }
    boolean before = model.memory.inSegPages();
    send(0x20, noise & 0xF4 | pick(new int[] {0, 1, 2, 9}));
    // The axes change their meaning, and nothing says what becomes of the old window.
    if (model.memory.inSegPages() != before) {
      sendPart(new int[] {0x21, 0, 0x7F, 0x22, 0, 0x0F});
    }
  }

  private void rowCommand(int[] bytes) {
    int opcode = bytes[0];
    boolean draws = chip.has(Trait.DRAWS) && opcode >= 0x21 && opcode <= 0x25;
    if (opcode == 0x15) {
      columnWindow(bytes);
    } else if (opcode == 0xA0 && chip.has(Trait.DRAWS)) {
      bytes[1] %= 0xC0;
    } else if (opcode == 0xFD && chip.has(Trait.SET_UP_LOCK)) {
      bytes[1] = pick(LOCKS);
    } else if (draws) {
      Arrays.fill(bytes, 1, opcode == 0x23 ? 7 : 5, 0);
    }
    send(bytes);
    if (draws) {
      send(0x25, 0, 0, 0, 0);
    }
  }

  /** It starts within RAM, and is often narrow so that it wraps often. */
  private void columnWindow(int[] bytes) {
    int start = random.nextInt(chip.columns());
    bytes[1] = bytes[1] & ~chip.columnMask() | start;
    if (random.nextBoolean()) {
      bytes[2] = start + random.nextInt(6);
    }
  }

  private void send(int... bytes) {
    if (chip.has(Trait.GATED)) {
      sendGated(bytes);
      return;
    }
    int cut = random.nextInt(8) == 0 ? random.nextInt(bytes.length) : 0;
    if (cut > 0) {
      sendPart(Arrays.copyOf(bytes, cut));
      data(random.nextInt(4));
    }
    sendPart(Arrays.copyOfRange(bytes, cut, bytes.length));
  }

  /** Now and then the last parameters are left out, or are sent low and so run as commands. */
  private void sendGated(int[] bytes) {
    int cut = random.nextInt(8) == 0 ? 1 + random.nextInt(bytes.length) : bytes.length;
    sendPart(Arrays.copyOf(bytes, 1));
    int[] high = Arrays.copyOfRange(bytes, 1, cut);
    Arrays.setAll(high, i -> high[i] | random.nextInt(1 << display.bus().wordBits()) & ~0xFF);
    sendData(high);
    if (random.nextBoolean()) {
      sendPart(Arrays.stream(bytes, cut, bytes.length).filter(b -> !startsScroll(b)).toArray());
    }
  }

  private void sendPart(int[] bytes) {
    history.append(" | cmd");
    for (int value : bytes) {
      history.append(' ').append(Integer.toHexString(value));
      model.command(value);
    }
    display.command(bytes);
  }

  private void data(int count) {
    int[] words = random.ints(count, 0, 1 << display.bus().wordBits()).toArray();
    if (count > 0 && chip.has(Trait.GATED) && model.pending.equals(List.of(0x15))) {
      // This word starts a window, which must be within RAM.
      words[0] %= chip.columns();
    }
    sendData(words);
  }

  private void sendData(int[] words) {
    int count = words.length;
    Arrays.stream(words).forEach(model::write);
    int way = random.nextInt(display.bus().wordBits() == 8 ? 3 : 2);
    history.append(" | ").append(count).append(way == 0 ? " single words" : " words in bulk");
    Arrays.stream(words).limit(2).forEach(word -> history.append(" %x".formatted(word)));
    if (way == 0) {
      Arrays.stream(words).forEach(display::data);
    } else if (way == 1) {
      display.data(words);
    } else {
      byte[] buffer = new byte[count + 2];
      for (int i = 0; i < count; i++) {
        buffer[i + 1] = (byte) words[i];
      }
      display.data(buffer, 1, count);
    }
  }

  private void read(int count) {
    Bus bus = display.bus();
    if (!bus.isParallel() && !(bus == Bus.I2C && chip.has(Trait.READS_OVER_I2C))) {
      return;
    }
    history.append(" | ").append(count).append(" reads");
    for (int i = 0; i < count; i++) {
      int expected = model.read();
      int actual = display.readData();
      if (expected != PlainModel.ANY && actual != expected) {
        throw new AssertionError(
            "read %d is %X, not %X, after%s".formatted(i, actual, expected, recent()));
      }
    }
  }

  private int pick(int[] values) {
    return values[random.nextInt(values.length)];
  }
}
