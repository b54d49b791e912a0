package dev.oledemu.diagnosis.intent;

import dev.oledemu.hardware.spec.Action;

/** What the commands before an update did to the pointer. */
public final class Addressing {
  private boolean columnLow;
  private boolean columnHigh;
  private boolean page;
  private boolean columnWindow;
  private boolean pageWindow;
  private boolean byCursor;
  private boolean mixed;
  private int commands;

  void clear() {
    columnLow = false;
    columnHigh = false;
    page = false;
    columnWindow = false;
    pageWindow = false;
    byCursor = false;
    mixed = false;
    commands = 0;
  }

  void add(Action action, Purpose purpose) {
    columnLow |= action == Action.MOVE_TO_COLUMN_LOW;
    columnHigh |= action == Action.MOVE_TO_COLUMN_HIGH;
    page |= action == Action.MOVE_TO_PAGE;
    columnWindow |= action == Action.MOVE_TO_COLUMN_START;
    pageWindow |= action == Action.MOVE_TO_PAGE_START;
    mixed |= commands++ > 0 && byCursor != (purpose == Purpose.CURSOR);
    byCursor = purpose == Purpose.CURSOR;
  }

  /** How many commands moved the pointer. */
  public int commands() {
    return commands;
  }

  public boolean setsColumn() {
    return columnWindow || (columnLow && columnHigh);
  }

  public boolean setsPage() {
    return pageWindow || page;
  }

  public boolean setsColumnWindow() {
    return columnWindow;
  }

  public boolean setsPageWindow() {
    return pageWindow;
  }

  /** Whether a window command had the last word. */
  public boolean byWindow() {
    return commands > 0 && !byCursor;
  }

  /** Whether a page or column command had. */
  public boolean byCursor() {
    return byCursor;
  }

  /** Whether there were commands of both kinds. */
  public boolean isMixed() {
    return mixed;
  }
}
