package dev.oledemu.diagnosis.intent;

/**
 * How a driver uses windows. The same odd update is a slip from a driver that otherwise fills each
 * window that it sets, and a style from one that does it all the time.
 */
public final class Habits {
  /** So many whole windows show that a driver means to fill them. */
  private static final int MANY = 8;

  /** Something that is done this often is done on purpose. */
  private static final int REPEATEDLY = 3;

  /**
   * How often a driver does something, which is the one measure of its habits.
   *
   * @param times the updates in which it does
   * @param wholeWindows the updates that set a window and fill it exactly
   */
  public record Frequency(long times, long wholeWindows) {
    /** Whether it happens just once, among many whole windows. */
    public boolean isException() {
      return times == 1 && wholeWindows >= MANY;
    }

    /** Whether whole windows are commoner. */
    public boolean isMinority() {
      return times < wholeWindows;
    }

    /** Whether it happens repeatedly, and more often than whole windows. */
    public boolean isHabit() {
      return times >= REPEATEDLY && times > wholeWindows;
    }
  }

  private long whole;
  private long unfilled;
  private long oneAxis;
  private long unaddressed;

  /** How often an update sets a window, and does not fill it exactly once. */
  public Frequency unevenWindows() {
    return new Frequency(unfilled, whole);
  }

  /** How often an update sets only the columns of its window, or only the pages. */
  public Frequency oneAxisWindows() {
    return new Frequency(oneAxis, whole);
  }

  /** Whether each update has its own window, and fills it exactly once. */
  public boolean fillsEachWindowOnce() {
    return unfilled == 0 && unaddressed == 0;
  }

  Habits copy() {
    Habits copy = new Habits();
    copy.whole = whole;
    copy.unfilled = unfilled;
    copy.oneAxis = oneAxis;
    copy.unaddressed = unaddressed;
    return copy;
  }

  void add(Update update) {
    unaddressed += update.addressing.byWindow() ? 0 : 1;
    if (update.addressing.byWindow() && update.end != Update.End.PAUSED) {
      whole += update.words == update.pictureWords() ? 1 : 0;
      unfilled += update.words == update.pictureWords() ? 0 : 1;
      oneAxis += update.addressing.setsOneAxis() ? 1 : 0;
    }
  }
}
