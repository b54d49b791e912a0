package dev.oledemu.hardware.chip;

import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.COM_REVERSE;
import static dev.oledemu.hardware.spec.Register.COM_SWAP;
import static dev.oledemu.hardware.spec.Register.DISPLAY_OFFSET;
import static dev.oledemu.hardware.spec.Register.DISPLAY_ON;
import static dev.oledemu.hardware.spec.Register.DUAL_COM;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.PARTIAL_DISPLAY;
import static dev.oledemu.hardware.spec.Register.PARTIAL_END;
import static dev.oledemu.hardware.spec.Register.PARTIAL_START;
import static dev.oledemu.hardware.spec.Register.SEG_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.SEG_SWAP;
import static dev.oledemu.hardware.spec.Register.START_LINE;
import static dev.oledemu.hardware.spec.Register.ZOOM;

import dev.oledemu.RandomTraffic;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Instruction;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The scan, written the plain way: one display clock at a time, one pixel at a time.
 *
 * <p>It borrows the command decoder and the write path from a controller whose own time stands
 * still, and works out everything that depends on time for itself.
 */
final class ClockedModel implements ChipObserver {
  /** The pins during one display clock. {@code pulses} has a width for each SEG pin. */
  record Clock(
      long timeNs,
      int line,
      int phase,
      boolean frameSync,
      int com,
      boolean dual,
      int driveClock,
      List<Integer> pulses) {
    boolean segHigh(int pin) {
      return com >= 0 && phase > 1 && pulses.get(pin) > Math.max(ClockedPulses.OFF, driveClock);
    }

    boolean comLow(int pin) {
      return com >= 0 && (pin == com || (dual && pin == com + 64));
    }
  }

  final List<Clock> clocks = new ArrayList<>();
  final List<Long> frameEnds = new ArrayList<>();

  private final Controller still;
  private final Chip chip;
  private final Registers registers;
  private final ClockedPulses widths;
  private final ClockedScroll scroll;
  private final int lines;
  private final long delayNs;

  private boolean on;
  private long onSinceNs;
  private long anchorNs;
  private long cyclesSinceAnchor;
  private int line;
  private int clock;
  private boolean firstFrame;
  private boolean frameOver;

  private ClockedTiming timing = new ClockedTiming(0, 0, 0, 0, 0);
  private int com;
  private boolean dual;
  private boolean lastLine;
  private List<Integer> pulses = List.of();

  ClockedModel(Chip chip, long delayNs, boolean noisyRam) {
    this.chip = chip;
    this.still = new Controller(ChipSpec.of(chip), Bus.SPI4, DriveDecoder.INTERNAL_OSCILLATOR, 0);
    this.registers = still.registers();
    this.widths = new ClockedPulses(chip, registers);
    this.scroll = new ClockedScroll(still);
    this.lines =
        switch (chip) {
          case SH1107, SSD1322, SSD1327, SSD1351 -> 128;
          default -> 64;
        };
    this.delayNs = delayNs;
    if (noisyRam) {
      still.ram().fillWithNoise();
    }
    still.watch(this);
  }

  @Override
  public void commandExecuted(Instruction instruction) {
    List<Integer> bytes = Arrays.stream(instruction.bytes()).boxed().toList();
    widths.obey(bytes);
    scroll.obey(bytes);
  }

  int pixel(int row, int segment) {
    return still.ram().pixel(row, segment);
  }

  void send(RandomTraffic.Event event) {
    runUntil(event.timeNs());
    if (event.word() < 0) {
      still.reset(0);
      widths.reset();
      scroll.reset();
    } else if (event.data()) {
      still.intake().take(0, event.word());
    } else {
      still.command(0, event.word());
    }
    if (on != registers.isSet(DISPLAY_ON)) {
      switchDisplay(event.timeNs());
    }
  }

  void runUntil(long timeNs) {
    while (on && (frameOver ? nextClockNs() <= timeNs : nextClockNs() < timeNs)) {
      if (frameOver) {
        endFrame();
      } else {
        tick();
      }
    }
  }

  private void switchDisplay(long timeNs) {
    on = !on;
    onSinceNs = timeNs;
    anchorNs = timeNs;
    cyclesSinceAnchor = 0;
    line = 0;
    clock = 0;
    firstFrame = true;
    frameOver = false;
    scroll.contentStep();
  }

  private long nextClockNs() {
    return cyclesSinceAnchor == 0
        ? anchorNs
        : anchorNs + cyclesSinceAnchor * 1_000_000_000 / timing.foscHz();
  }

  private void tick() {
    if (clock == 0) {
      startRow();
    }
    int driveClock = clock - timing.phase1() - timing.phase2();
    int phase = clock < timing.phase1() ? 1 : driveClock < 0 ? 2 : 3;
    clocks.add(
        new Clock(
            nextClockNs(), line, phase, line == 0 && !firstFrame, com, dual, driveClock, pulses));
    cyclesSinceAnchor += timing.divide();
    if (++clock == timing.rowClocks()) {
      clock = 0;
      frameOver = lastLine;
      line = lastLine ? 0 : line + 1;
    }
  }

  private void startRow() {
    ClockedTiming next = ClockedTiming.of(chip, registers, widths);
    if (next.foscHz() != timing.foscHz()) {
      anchorNs = nextClockNs();
      cyclesSinceAnchor = 0;
    }
    timing = next;
    int n = registers.get(MULTIPLEX);
    lastLine = line == n || line == lines - 1;

    int offset = registers.get(DISPLAY_OFFSET);
    int index =
        Math.floorMod(registers.isSet(COM_REVERSE) ? n - line + offset : line - offset, lines);
    int row = ramRow();
    dual = registers.isSet(DUAL_COM);
    com = dual ? index % 64 : pin(index, lines / 2, COM_ALTERNATE, COM_SWAP);
    boolean outside = row < registers.get(PARTIAL_START) || row > registers.get(PARTIAL_END);
    if (nextClockNs() < onSinceNs + delayNs || (outside && registers.isSet(PARTIAL_DISPLAY))) {
      com = -1;
    }
    latch(row);
  }

  private int pin(int index, int half, Register alternate, Register swap) {
    int pin = index;
    if (registers.isSet(alternate)) {
      pin = index % 2 == 0 ? index / 2 : half + (index - 1) / 2;
    }
    return registers.isSet(swap) ? pin ^ half : pin;
  }

  private int ramRow() {
    int row = ((registers.isSet(ZOOM) ? line / 2 : line) + registers.get(START_LINE)) % lines;
    return scroll.scrolled(row) % lines;
  }

  /** On the SH1107 a line is a column of RAM, and the SEG pins show its rows. */
  private void latch(int row) {
    Geometry geometry = still.spec().geometry();
    int colours = geometry.channels();
    Integer[] latched = new Integer[geometry.segments() * colours];
    for (int segment = 0; segment < geometry.segments(); segment++) {
      int pixel = chip == Chip.SH1107 ? pixel(segment, row) : pixel(row, segment);
      for (int colour = 0; colour < colours; colour++) {
        latched[pin(segment, 64, SEG_ALTERNATE, SEG_SWAP) * colours + colour] =
            widths.of(pixel, colour, row, segment);
      }
    }
    pulses = List.of(latched);
  }

  private void endFrame() {
    frameOver = false;
    firstFrame = false;
    frameEnds.add(nextClockNs());
    scroll.endFrame();
  }
}
