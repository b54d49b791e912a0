package dev.oledemu.capture.bridge;

/** Draws bytes on SCLK and MOSI. */
final class SpiController extends BusController {
  private int clock = 1;

  SpiController(int clockLine) {
    super(clockLine);
  }

  static int idleLevel(int mode) {
    return mode >> 1;
  }

  void send(long timeNs, long hz, int mode, byte[] bytes) {
    int idle = idleLevel(mode);
    boolean shiftsOnLeadingEdge = (mode & 1) != 0;
    int withData = shiftsOnLeadingEdge ? 1 - idle : idle;
    // After another mode, a real clock rises to its idle level before CS# falls.
    int level = shiftsOnLeadingEdge ? withData : withData & clock;
    int data = 1;
    begin(timeNs, hz);
    for (byte value : bytes) {
      for (int bit = 7; bit >= 0; bit--) {
        data = value >> bit & 1;
        draw(0, level, data);
        draw(2, 1 - withData, data);
        endClock();
        level = withData;
      }
    }
    draw(0, idle, data);
    clock = idle;
  }
}
