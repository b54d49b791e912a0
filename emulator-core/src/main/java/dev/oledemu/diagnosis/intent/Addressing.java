package dev.oledemu.diagnosis.intent;

import dev.oledemu.hardware.spec.Action;
import dev.oledemu.hardware.spec.Purpose;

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

  /** Whether the window's columns were set and not its pages, or the other way round. */
  public boolean setsOneAxis() {
    return columnWindow != pageWindow;
  }

  /** Whether the last command to move the pointer set the window. */
  public boolean byWindow() {
    return commands > 0 && !byCursor;
  }

  /** Whether the last command to move the pointer was a page or column command. */
  public boolean byCursor() {
    return byCursor;
  }

  /** Whether there were window commands as well as page or column commands. */
  public boolean isMixed() {
    return mixed;
  }
}
