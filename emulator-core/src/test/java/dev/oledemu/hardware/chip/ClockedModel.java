package dev.oledemu.hardware.chip;

import static dev.oledemu.hardware.spec.Register.AREA_COLOUR;
import static dev.oledemu.hardware.spec.Register.BANK_COLOUR;
import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.COM_REVERSE;
import static dev.oledemu.hardware.spec.Register.COM_SWAP;
import static dev.oledemu.hardware.spec.Register.CONTENT_BLANK;
import static dev.oledemu.hardware.spec.Register.CONTENT_COLUMN_END;
import static dev.oledemu.hardware.spec.Register.CONTENT_COLUMN_START;
import static dev.oledemu.hardware.spec.Register.CONTENT_LEFT;
import static dev.oledemu.hardware.spec.Register.CONTENT_PAGE_END;
import static dev.oledemu.hardware.spec.Register.CONTENT_PAGE_START;
import static dev.oledemu.hardware.spec.Register.DISPLAY_MODE;
import static dev.oledemu.hardware.spec.Register.DISPLAY_OFFSET;
import static dev.oledemu.hardware.spec.Register.DISPLAY_ON;
import static dev.oledemu.hardware.spec.Register.DIVIDE;
import static dev.oledemu.hardware.spec.Register.ENTIRE_ON;
import static dev.oledemu.hardware.spec.Register.FIXED_ROWS;
import static dev.oledemu.hardware.spec.Register.GREY_TABLE;
import static dev.oledemu.hardware.spec.Register.INVERSE;
import static dev.oledemu.hardware.spec.Register.LOOK_UP_TABLE;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.OSCILLATOR;
import static dev.oledemu.hardware.spec.Register.PHASE_1;
import static dev.oledemu.hardware.spec.Register.PHASE_2;
import static dev.oledemu.hardware.spec.Register.SCROLL_ACTIVE;
import static dev.oledemu.hardware.spec.Register.SCROLL_AREA_ROWS;
import static dev.oledemu.hardware.spec.Register.SCROLL_COLUMNS;
import static dev.oledemu.hardware.spec.Register.SCROLL_COLUMN_END;
import static dev.oledemu.hardware.spec.Register.SCROLL_COLUMN_START;
import static dev.oledemu.hardware.spec.Register.SCROLL_INTERVAL;
import static dev.oledemu.hardware.spec.Register.SCROLL_LEFT;
import static dev.oledemu.hardware.spec.Register.SCROLL_PAGE_END;
import static dev.oledemu.hardware.spec.Register.SCROLL_PAGE_START;
import static dev.oledemu.hardware.spec.Register.SCROLL_ROWS;
import static dev.oledemu.hardware.spec.Register.SEGMENT_REMAP;
import static dev.oledemu.hardware.spec.Register.SEG_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.SEG_SWAP;
import static dev.oledemu.hardware.spec.Register.START_LINE;
import static dev.oledemu.hardware.spec.Register.ZOOM;

import dev.oledemu.RandomTraffic;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import java.util.ArrayList;
import java.util.List;

/**
 * The scan, written the plain way: one display clock at a time, one pixel at a time.
 *
 * <p>It borrows the command decoder and the write path from a controller whose own time stands
 * still, and works out everything that depends on time for itself.
 */
final class ClockedModel {
  /** The pins during one display clock. {@code pulses} has a width for each SEG pin. */
  record Clock(
      long timeNs,
      int line,
      int phase,
      boolean frameSync,
      int com,
      int driveClock,
      List<Integer> pulses) {
    boolean segHigh(int pin) {
      return com >= 0 && phase > 1 && pulses.get(pin) > Math.max(0, driveClock);
    }
  }

  final List<Clock> clocks = new ArrayList<>();
  final List<Long> frameEnds = new ArrayList<>();

  private final Controller still;
  private final ChipSpec spec;
  private final Registers registers;
  private final int columns;
  private final long delayNs;

  private boolean on;
  private long onSinceNs;
  private long anchorNs;
  private long cyclesSinceAnchor;
  private int foscHz;
  private int line;
  private int clock;
  private boolean firstFrame;
  private boolean frameOver;

  private int divide;
  private int phase1;
  private int phase2;
  private int rowClocks;
  private int com;
  private boolean lastLine;
  private List<Integer> pulses = List.of();

  private int framesSinceStep;
  private int scrolledRows;
  private boolean contentPending;

  ClockedModel(Chip chip, long delayNs) {
    this.spec = ChipSpec.of(chip);
    this.still = new Controller(spec, Bus.SPI4, DriveDecoder.INTERNAL_OSCILLATOR, 0);
    this.registers = still.registers();
    this.columns = spec.geometry().columns();
    this.delayNs = delayNs;
  }

  int pixel(int row, int segment) {
    return still.ram().pixel(row, segment);
  }

  void send(RandomTraffic.Event event) {
    runUntil(event.timeNs());
    if (event.word() < 0) {
      still.reset(0);
      contentPending = false;
    } else if (event.data()) {
      still.intake().take(0, event.word());
    } else {
      still.command(0, event.word());
    }
    contentPending |= still.scroller().contentStepPending();
    still.scroller().reset();
    if (!registers.isSet(SCROLL_ACTIVE)) {
      framesSinceStep = 0;
      scrolledRows = 0;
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
    contentStep();
  }

  private long nextClockNs() {
    return cyclesSinceAnchor == 0
        ? anchorNs
        : anchorNs + cyclesSinceAnchor * 1_000_000_000 / foscHz;
  }

  private void tick() {
    if (clock == 0) {
      startRow();
    }
    int phase = clock < phase1 ? 1 : clock < phase1 + phase2 ? 2 : 3;
    clocks.add(
        new Clock(
            nextClockNs(),
            line,
            phase,
            line == 0 && !firstFrame,
            com,
            clock - phase1 - phase2,
            pulses));
    cyclesSinceAnchor += divide;
    if (++clock == rowClocks) {
      clock = 0;
      frameOver = lastLine;
      line = lastLine ? 0 : line + 1;
    }
  }

  private void startRow() {
    int hz = spec.oscillator().hz(registers.get(OSCILLATOR));
    if (hz != foscHz) {
      anchorNs = nextClockNs();
      cyclesSinceAnchor = 0;
      foscHz = hz;
    }
    divide = registers.get(DIVIDE) + 1;
    phase1 = registers.get(PHASE_1) * spec.oscillator().clocksPerPhaseStep();
    phase2 = registers.get(PHASE_2) * spec.oscillator().clocksPerPhaseStep();
    int drive = registers.get(AREA_COLOUR) == 3 ? 64 : registers.get(LOOK_UP_TABLE) + 1;
    rowClocks = Math.max(1, phase1 + phase2 + (spec.geometry().colour() ? greyPulse(63) : drive));
    int n = registers.get(MULTIPLEX);
    lastLine = line == n || line == 63;

    int offset = registers.get(DISPLAY_OFFSET);
    int index = Math.floorMod(registers.isSet(COM_REVERSE) ? n - line + offset : line - offset, 64);
    com = nextClockNs() < onSinceNs + delayNs ? -1 : pin(index, 32, COM_ALTERNATE, COM_SWAP);
    latch(ramRow());
  }

  private int pin(int index, int half, Register alternate, Register swap) {
    int pin = index;
    if (registers.isSet(alternate)) {
      pin = index % 2 == 0 ? index / 2 : half + (index - 1) / 2;
    }
    return registers.isSet(swap) ? pin ^ half : pin;
  }

  private int ramRow() {
    int row = ((registers.isSet(ZOOM) ? line / 2 : line) + registers.get(START_LINE)) % 64;
    int top = registers.get(FIXED_ROWS);
    int rows = registers.get(SCROLL_AREA_ROWS);
    return row >= top && row < top + rows ? (top + (row - top + scrolledRows) % rows) % 64 : row;
  }

  private void latch(int row) {
    Integer[] widths = new Integer[columns * spec.geometry().channels()];
    for (int segment = 0; segment < columns; segment++) {
      int pixel = pixel(row, segment);
      if (spec.geometry().colour()) {
        widths[3 * segment] = greyPulse(shown(pixel % 32 * 2));
        widths[3 * segment + 1] = greyPulse(shown(pixel / 32 % 64));
        widths[3 * segment + 2] = greyPulse(shown(pixel / 2048 * 2));
      } else {
        boolean lit = registers.isSet(ENTIRE_ON) || (pixel == 1) != registers.isSet(INVERSE);
        widths[pin(segment, 64, SEG_ALTERNATE, SEG_SWAP)] = lit ? bankPulse(row, segment) : 0;
      }
    }
    pulses = List.of(widths);
  }

  private int shown(int level) {
    return List.of(level, 63, 0, 63 - level).get(registers.get(DISPLAY_MODE));
  }

  private int greyPulse(int level) {
    if (level == 0) {
      return 0;
    }
    return (registers.get(GREY_TABLE, (level - 1) / 2) + registers.get(GREY_TABLE, level / 2)) / 2;
  }

  private int bankPulse(int row, int segment) {
    if (registers.get(AREA_COLOUR) != 3 || row >= 16) {
      return registers.get(LOOK_UP_TABLE) + 1;
    }
    int bank = (row < 8 ? 0 : 16) + (segment >= 120 ? 15 : segment / 8);
    return registers.get(LOOK_UP_TABLE, 1 + registers.get(BANK_COLOUR, bank)) + 1;
  }

  private void endFrame() {
    frameOver = false;
    firstFrame = false;
    frameEnds.add(nextClockNs());
    contentStep();
    if (registers.isSet(SCROLL_ACTIVE)) {
      int interval = spec.scrollIntervals().get(registers.get(SCROLL_INTERVAL));
      if (++framesSinceStep >= interval) {
        framesSinceStep = 0;
        scrollStep();
      }
    }
  }

  private void scrollStep() {
    for (int i = 0; i < registers.get(SCROLL_COLUMNS); i++) {
      for (int page = registers.get(SCROLL_PAGE_START);
          page <= registers.get(SCROLL_PAGE_END);
          page++) {
        shift(
            page,
            registers.get(SCROLL_COLUMN_START),
            Math.min(registers.get(SCROLL_COLUMN_END), columns - 1),
            registers.isSet(SCROLL_LEFT),
            false);
      }
    }
    if (registers.isSet(SCROLL_AREA_ROWS)) {
      scrolledRows = (scrolledRows + registers.get(SCROLL_ROWS)) % registers.get(SCROLL_AREA_ROWS);
    }
  }

  private void contentStep() {
    for (int page = registers.get(CONTENT_PAGE_START);
        contentPending && page <= registers.get(CONTENT_PAGE_END);
        page++) {
      shift(
          page,
          registers.get(CONTENT_COLUMN_START),
          Math.min(registers.get(CONTENT_COLUMN_END), columns - 1),
          registers.isSet(CONTENT_LEFT),
          registers.isSet(CONTENT_BLANK));
    }
    contentPending = false;
  }

  private void shift(int page, int first, int last, boolean left, boolean blank) {
    if (first > last) {
      return;
    }
    int carried = blank ? 0 : still.ram().cell(page, segment(left ? first : last));
    for (int i = 0; i <= last - first; i++) {
      int segment = segment(left ? last - i : first + i);
      int displaced = still.ram().cell(page, segment);
      still.ram().setCell(page, segment, carried);
      carried = displaced;
    }
  }

  private int segment(int column) {
    return registers.isSet(SEGMENT_REMAP) ? columns - 1 - column : column;
  }
}
