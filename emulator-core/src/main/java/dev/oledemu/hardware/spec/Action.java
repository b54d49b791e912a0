package dev.oledemu.hardware.spec;

/** What a command does beyond loading its registers. */
public enum Action {
  NONE,
  MOVE_TO_COLUMN_LOW,
  MOVE_TO_COLUMN_HIGH,
  MOVE_TO_PAGE,
  MOVE_TO_COLUMN_START,
  MOVE_TO_PAGE_START,
  ENTER_READ_MODIFY_WRITE,
  EXIT_READ_MODIFY_WRITE,
  /** As {@link #EXIT_READ_MODIFY_WRITE}, but only the counter that steps returns. */
  RETURN_TO_COLUMN,
  SWITCH_DISPLAY,
  WRITE_RAM,
  READ_RAM,
  RESET_GREY_TABLE,
  ENABLE_GREY_TABLE,
  RESTART_FADE,
  SET_UP_SCROLL,
  /** As {@link #SET_UP_SCROLL}, with a number of rows in place of the last page. */
  SET_UP_ROW_SCROLL,
  /** As {@link #SET_UP_ROW_SCROLL}, with a step of one column for any that is not 0. */
  SET_UP_ONE_STEP_SCROLL,
  START_SCROLL,
  STOP_SCROLL,
  SCROLL_CONTENT,
  DRAW_LINE,
  DRAW_RECTANGLE,
  COPY_WINDOW,
  DIM_WINDOW,
  CLEAR_WINDOW
}
