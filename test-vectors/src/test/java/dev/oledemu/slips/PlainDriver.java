package dev.oledemu.slips;

import dev.oledemu.Display;
import dev.oledemu.Panel;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.ParsedCommand;
import dev.oledemu.hardware.spec.Quirk;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.model.Bus;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Right traffic for any panel, in the two styles that most drivers have. */
final class PlainDriver {
  private final Panel panel;
  private final Bus bus;
  private final boolean byPage;
  private final boolean hasModes;
  private final ChipSpec chip;
  private final Geometry geometry;
  private final int left;
  private final int right;
  private final int pages;
  private final StringBuilder log = new StringBuilder();

  private PlainDriver(Panel panel, Bus bus, boolean byPage) {
    this.panel = panel;
    this.bus = bus;
    this.chip = ChipSpec.of(panel.chip());
    this.geometry = chip.geometry();
    this.hasModes = chip.has(Register.COLUMN_START);
    this.byPage = (byPage || !hasModes) && geometry.monochrome();
    Map<String, Object> usual = Display.builder(panel).bus(bus).running(true).build().info();
    this.left = (int) usual.get("column");
    this.right = (int) usual.get("columnEnd");
    this.pages = geometry.pageOf(panel.height() - 1) + 1;
  }

  /** The panel's usual set-up, a blank frame, display on, and a picture. */
  static String log(Panel panel, Bus bus, boolean byPage, Random random) {
    PlainDriver driver = new PlainDriver(panel, bus, byPage);
    List<Integer> setUp = Text.listOf(panel.usualSetup());
    driver
        .log
        .append("panel ")
        .append(panel.name())
        .append("\nbus ")
        .append(bus)
        .append("\nreset\n");
    driver.send(false, List.of(0xAE));
    driver.send(false, setUp.subList(0, setUp.size() - 1));
    if (driver.byPage && driver.hasModes) {
      driver.send(false, List.of(0x20, 0x02));
    }
    driver.frame(new int[panel.width()][panel.height()]);
    driver.send(false, List.of(0xAF));
    driver.frame(driver.drawing(random));
    return driver.log.toString();
  }

  /** A border, some boxes, and lines of random glyphs. */
  private int[][] drawing(Random random) {
    int[][] pixels = new int[panel.width()][panel.height()];
    box(pixels, 0, 0, panel.width(), panel.height(), 0xFFFF);
    box(pixels, 1, 1, panel.width() - 2, panel.height() - 2, 0);
    for (int shape = 0; shape < 40; shape++) {
      boolean stroke = shape > 3;
      int width = stroke ? 1 + random.nextInt(2) * 4 : 4 + random.nextInt(20);
      int height = stroke ? 6 - width : 3 + random.nextInt(8);
      box(
          pixels,
          random.nextInt(panel.width() - width),
          random.nextInt(panel.height() - height),
          width,
          height,
          1 + random.nextInt(0xFFFF));
    }
    return pixels;
  }

  private static void box(int[][] pixels, int x, int y, int width, int height, int value) {
    IntStream.range(x, x + width)
        .forEach(column -> Arrays.fill(pixels[column], y, y + height, value));
  }

  private void frame(int[][] pixels) {
    if (!byPage) {
      boolean paged = geometry.monochrome();
      send(false, List.of(paged ? 0x21 : 0x15, left, right, paged ? 0x22 : 0x75, 0, pages - 1));
      if (chip.has(Quirk.PARAMETERS_AS_DATA)) {
        send(false, List.of(0x5C));
      }
    }
    for (int page = 0; page < pages; page++) {
      if (byPage) {
        send(false, List.of(0xB0 | page, left & 0x0F, 0x10 | left >> 4));
      }
      List<Integer> bytes = bytesOf(pixels, page);
      for (int from = 0; from < bytes.size(); from += 24) {
        send(true, bytes.subList(from, Math.min(bytes.size(), from + 24)));
      }
    }
  }

  private List<Integer> bytesOf(int[][] pixels, int page) {
    List<Integer> bytes = new ArrayList<>();
    if (geometry.monochrome() || geometry.colour()) {
      for (int[] column : pixels) {
        bytes.addAll(
            geometry.colour()
                ? List.of(column[page] >> 8, column[page] & 0xFF)
                : List.of(cell(column, page)));
      }
      return bytes;
    }
    int nibbles = (right - left + 1) * geometry.segmentsPerColumn();
    IntUnaryOperator level = nibble -> pixels[nibble * pixels.length / nibbles][page] & 0xF;
    for (int nibble = 0; nibble < nibbles; nibble += 2) {
      bytes.add(level.applyAsInt(nibble) << 4 | level.applyAsInt(nibble + 1));
    }
    return bytes;
  }

  private static int cell(int[] column, int page) {
    return IntStream.range(0, Math.min(8, column.length - 8 * page))
        .map(row -> column[8 * page + row] == 0 ? 0 : 1 << row)
        .sum();
  }

  private void send(boolean data, List<Integer> bytes) {
    if (data || !chip.has(Quirk.PARAMETERS_AS_DATA)) {
      line(data, bytes);
      return;
    }
    for (ParsedCommand command : chip.parse(bytes)) {
      line(false, List.of(command.opcode()));
      if (command.bytes().size() > 1) {
        line(true, command.bytes().subList(1, command.bytes().size()));
      }
    }
  }

  private void line(boolean data, List<Integer> bytes) {
    String head = bus == Bus.I2C ? data ? "i2c 3C 40 " : "i2c 3C 00 " : data ? "data " : "cmd ";
    log.append(head).append(Text.hex(bytes)).append('\n');
  }
}
