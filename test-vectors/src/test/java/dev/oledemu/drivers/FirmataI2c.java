package dev.oledemu.drivers;

import dev.oledemu.Display;
import java.io.IOException;
import org.firmata4j.I2CDevice;
import org.firmata4j.I2CListener;

/** A display as a firmata4j I2C device. A display driver only writes. */
record FirmataI2c(Display display, int address) implements I2CDevice {
  @Override
  public void tell(byte... bytes) throws IOException {
    if (!display.i2cWrite(address, bytes)) {
      throw new IOException("no acknowledge");
    }
  }

  @Override
  public byte getAddress() {
    return (byte) address;
  }

  @Override
  public void setDelay(int delay) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void ask(byte length, I2CListener listener) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void ask(int register, byte length, I2CListener listener) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void subscribe(I2CListener listener) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void unsubscribe(I2CListener listener) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean startReceivingUpdates(byte length) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean startReceivingUpdates(int register, byte length) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void stopReceivingUpdates() {
    throw new UnsupportedOperationException();
  }
}
