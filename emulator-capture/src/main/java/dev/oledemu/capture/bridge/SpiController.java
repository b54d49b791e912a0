package dev.oledemu.capture.bridge;

/**
 * Draws bytes on SCLK and MOSI, each when its time has come.
 *
 * <p>A fast bus has more edges than can be followed in real time. So a byte that differs from the
 * one before only in its value, with no other pin moving, is first offered whole.
 */
final class SpiController extends BusController {
  /** Takes whole bytes in place of their edges. */
  @FunctionalInterface
  interface Shortcut {
    /** Returns false unless the display has taken a word at {@code lastNs}, and now takes this. */
    boolean follow(long lastNs, long timeNs, int value);
  }

  private static final long NO_BYTE = -1;

  /** When a byte's last bit is sampled, in quarters of a clock. */
  private static final int LANDING = 7 * 4 + 2;

  private final Shortcut shortcut;
  private byte[] bytes = {};
  private int done;
  private long hz;
  private int mode;
  private int clock = 1;
  private long endNs;

  /** When the last byte landed, if nothing has changed since it began. */
  private long steadyNs = NO_BYTE;

  SpiController(int clockLine, Shortcut shortcut) {
    super(clockLine);
    this.shortcut = shortcut;
  }

  static int idleLevel(int mode) {
    return mode >> 1;
  }

  @Override
  long busyUntilNs() {
    return endNs;
  }

  void send(long timeNs, long clockHz, int clockMode, byte[] sent) {
    steadyNs = clockHz == hz && clockMode == mode ? steadyNs : NO_BYTE;
    hz = clockHz;
    mode = clockMode;
    bytes = sent;
    done = 0;
    begin(timeNs, hz);
    endNs = timeOf(4L * Byte.SIZE * bytes.length);
  }

  void pinMoved() {
    steadyNs = NO_BYTE;
  }

  /** Passes on the bytes that have ended by this time, as far as it can, and draws the next. */
  void prepare(long nowNs) {
    if (hasEdges()) {
      return;
    }
    while (done < bytes.length && takesShortcut(nowNs)) {
      endClocks(Byte.SIZE);
      done++;
    }
    if (done < bytes.length && timeOf(0) <= nowNs) {
      drawByte(bytes[done++]);
    }
  }

  private boolean takesShortcut(long nowNs) {
    long landingNs = timeOf(LANDING);
    boolean isTaken =
        steadyNs != NO_BYTE
            && (endNs <= nowNs || timeOf(4 * Byte.SIZE) <= nowNs)
            && shortcut.follow(steadyNs, landingNs, bytes[done] & 0xFF);
    steadyNs = isTaken ? landingNs : steadyNs;
    return isTaken;
  }

  private void drawByte(int value) {
    int idle = idleLevel(mode);
    boolean shiftsOnLeadingEdge = (mode & 1) != 0;
    int withData = shiftsOnLeadingEdge ? 1 - idle : idle;
    // After another mode, a real clock rises to its idle level before CS# falls.
    int level = shiftsOnLeadingEdge ? withData : withData & clock;
    steadyNs = timeOf(LANDING);
    for (int bit = 7; bit >= 0; bit--) {
      draw(0, level, value >> bit & 1);
      draw(2, 1 - withData, value >> bit & 1);
      endClocks(1);
      level = withData;
    }
    draw(0, idle, value & 1);
    clock = idle;
  }
}
