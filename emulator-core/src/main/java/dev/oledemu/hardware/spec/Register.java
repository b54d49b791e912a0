package dev.oledemu.hardware.spec;

import static dev.oledemu.hardware.spec.Register.Unit.DRIVE;
import static dev.oledemu.hardware.spec.Register.Unit.NONE;
import static dev.oledemu.hardware.spec.Register.Unit.PORT;
import static dev.oledemu.hardware.spec.Register.Unit.ROWS;

import java.util.Locale;

/** The registers of all the chips. One that a chip's table never writes keeps its reset value. */
public enum Register {
  ADDRESS_MODE(PORT),
  COLUMN_START(PORT),
  COLUMN_END(PORT),
  PAGE_START(PORT),
  PAGE_END(PORT),
  SEGMENT_REMAP(PORT),
  COLOUR_REMAP(PORT),
  NIBBLE_REMAP(PORT),
  BUS_WIDTH(PORT),
  COLOUR_FORMAT(PORT),
  COMMAND_LOCK(PORT),
  COLUMN_LOW(NONE),
  COLUMN_HIGH(NONE),
  PAGE(NONE),

  MULTIPLEX(ROWS),
  START_LINE(ROWS),
  DISPLAY_OFFSET(ROWS),
  COM_REVERSE(ROWS),
  COM_ALTERNATE(ROWS),
  COM_SWAP(ROWS),
  DUAL_COM(ROWS),
  PARTIAL_DISPLAY(ROWS),
  PARTIAL_START(ROWS),
  PARTIAL_END(ROWS),
  ZOOM(ROWS),
  FIXED_ROWS(ROWS),
  SCROLL_AREA_ROWS(ROWS),

  DISPLAY_ON(NONE),
  DIM_MODE(DRIVE),
  ENTIRE_ON(DRIVE),
  INVERSE(DRIVE),
  DISPLAY_MODE(DRIVE),
  SEG_ALTERNATE(DRIVE),
  SEG_SWAP(DRIVE),
  DIVIDE(DRIVE),
  OSCILLATOR(DRIVE),
  PHASE_1(DRIVE),
  PHASE_2(DRIVE),

  /** One for each of colours A, B and C; a monochrome chip uses the first. */
  CONTRAST(DRIVE, 3),
  DIM_CONTRAST(DRIVE, 3),
  MASTER_CURRENT(DRIVE),
  INTERNAL_IREF(DRIVE),
  IREF_LEVEL(DRIVE),
  CHARGE_PUMP(DRIVE),
  AREA_COLOUR(DRIVE),
  AREA_BRIGHTNESS(DRIVE),
  DIM_AREA_BRIGHTNESS(DRIVE),
  /** The pulse widths of BANK0 and of colours A to D, each less one. */
  LOOK_UP_TABLE(DRIVE, 5),
  BANK_COLOUR(DRIVE, 32),
  /** The pulse widths of GS1, GS3 and so on to GS63. */
  GREY_TABLE(DRIVE, 32),
  /** The pulse widths of GS1, GS2 and so on, on a chip that has one for every level. */
  GREY_WIDTHS(DRIVE, 63),
  /** Those that wait to be enabled. */
  NEXT_GREY_WIDTHS(NONE, 15),

  SET_UP_UNLOCKED(NONE),
  PUMP_MODE(NONE),
  PUMP_FREQUENCY(NONE),
  INTERNAL_VDD(NONE),
  VSL(NONE),
  ENHANCEMENT_A(NONE),
  ENHANCEMENT_B(NONE),
  SECOND_PRECHARGE(NONE),
  SECOND_PRECHARGE_ON(NONE),
  VCOMH(NONE),
  PRECHARGE_LEVEL(NONE),
  DIM_PRECHARGE_LEVEL(NONE),
  /** Negative until it is set, which means that it equals the contrast. */
  PRECHARGE_SPEED(NONE, 3),
  VCC_SELECT(NONE),
  LOW_POWER(NONE),
  POWER_SAVE(NONE),
  FADE_MODE(NONE),
  FADE_INTERVAL(NONE),

  SCROLL_ACTIVE(NONE),
  SCROLL_LEFT(NONE),
  SCROLL_COLUMNS(NONE),
  SCROLL_ROWS(NONE),
  SCROLL_INTERVAL(NONE),
  SCROLL_PAGE_START(NONE),
  SCROLL_PAGE_END(NONE),
  SCROLL_ROW_COUNT(NONE),
  SCROLL_COLUMN_START(NONE),
  SCROLL_COLUMN_END(NONE),

  CONTENT_LEFT(NONE),
  CONTENT_BLANK(NONE),
  CONTENT_PAGE_START(NONE),
  CONTENT_PAGE_END(NONE),
  CONTENT_COLUMN_START(NONE),
  CONTENT_COLUMN_END(NONE),

  /** The start, the end, and where a copy goes. */
  DRAW_COLUMN(NONE, 3),
  DRAW_ROW(NONE, 3),
  /** Colours C, B and A, in the order in which they are sent. */
  LINE_COLOUR(NONE, 3),
  FILL_COLOUR(NONE, 3),
  FILL(NONE),
  REVERSE_COPY(NONE),
  GPIO(NONE),
  GPIO_1(NONE);

  /** The part of the chip that caches something derived from a register. */
  public enum Unit {
    PORT,
    ROWS,
    DRIVE,
    NONE
  }

  private final Unit unit;
  private final int size;

  Register(Unit unit) {
    this(unit, 1);
  }

  Register(Unit unit, int size) {
    this.unit = unit;
    this.size = size;
  }

  public Unit unit() {
    return unit;
  }

  /** How many values it holds. */
  public int size() {
    return size;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
