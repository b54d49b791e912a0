package dev.oledemu.capture.bridge;

/** Draws I2C on SCL and SDA. At 400 kHz every interval keeps to the datasheets' minima. */
final class I2cController extends BusController {
  private final OtherDevices devices;
  private long hz;
  private boolean isOpen;
  private boolean awaitsAddress;
  private boolean acknowledged;

  I2cController(int clockLine, OtherDevices devices) {
    super(clockLine);
    this.devices = devices;
  }

  void start(long timeNs, long clockHz) {
    hz = clockHz;
    begin(timeNs, hz);
    draw(0, isOpen ? 0 : 1, 1);
    draw(1, 1, 1);
    draw(2, 1, 0);
    draw(4, 0, 0);
    endClocks(1);
    isOpen = true;
    awaitsAddress = true;
  }

  void send(long timeNs, byte[] bytes) {
    if (!isOpen) {
      throw new IllegalArgumentException("there is no START before these bytes");
    }
    begin(timeNs, hz);
    for (byte value : bytes) {
      if (awaitsAddress) {
        acknowledged = devices.select(value & 0xFF);
      } else {
        devices.pass(value & 0xFF);
      }
      awaitsAddress = false;
      int bits = value << 1 | (acknowledged ? 0 : 1);
      for (int bit = 8; bit >= 0; bit--) {
        int data = bits >> bit & 1;
        draw(1, 0, data);
        draw(2, 1, data);
        draw(4, 0, data);
        endClocks(1);
      }
    }
  }

  /** Drivers stop a bus that they never started, to be sure of it. That moves no line. */
  void stop(long timeNs) {
    if (isOpen) {
      begin(timeNs, hz);
      draw(1, 0, 0);
      draw(2, 1, 0);
      draw(3, 1, 1);
      endClocks(1);
      isOpen = false;
      devices.stop();
    }
  }
}
