package dev.oledemu.drivers;

import com.diozero.api.DeviceMode;
import com.diozero.api.GpioEventTrigger;
import com.diozero.api.GpioPullUpDown;
import com.diozero.api.I2CConstants;
import com.diozero.api.PinInfo;
import com.diozero.api.SerialConstants.DataBits;
import com.diozero.api.SerialConstants.Parity;
import com.diozero.api.SerialConstants.StopBits;
import com.diozero.internal.spi.AnalogInputDeviceInterface;
import com.diozero.internal.spi.AnalogOutputDeviceInterface;
import com.diozero.internal.spi.BaseNativeDeviceFactory;
import com.diozero.internal.spi.GpioDigitalInputDeviceInterface;
import com.diozero.internal.spi.GpioDigitalInputOutputDeviceInterface;
import com.diozero.internal.spi.InternalI2CDeviceInterface;
import com.diozero.internal.spi.InternalPwmOutputDeviceInterface;
import com.diozero.internal.spi.InternalSerialDeviceInterface;
import com.diozero.internal.spi.InternalServoDeviceInterface;

/** Refuses all that diozero asks of a board and a display does not use. */
abstract class BareBoard extends BaseNativeDeviceFactory {
  @Override
  public GpioDigitalInputDeviceInterface createDigitalInputDevice(
      String key, PinInfo pin, GpioPullUpDown pull, GpioEventTrigger trigger) {
    throw new UnsupportedOperationException();
  }

  @Override
  public GpioDigitalInputOutputDeviceInterface createDigitalInputOutputDevice(
      String key, PinInfo pin, DeviceMode mode) {
    throw new UnsupportedOperationException();
  }

  @Override
  public InternalI2CDeviceInterface createI2CDevice(
      String key, int controller, int address, I2CConstants.AddressSize size) {
    throw new UnsupportedOperationException();
  }

  @Override
  public InternalPwmOutputDeviceInterface createPwmOutputDevice(
      String key, PinInfo pin, int hz, float value) {
    throw new UnsupportedOperationException();
  }

  @Override
  public InternalServoDeviceInterface createServoDevice(
      String key, PinInfo pin, int hz, int minUs, int maxUs, int initialUs) {
    throw new UnsupportedOperationException();
  }

  @Override
  public AnalogInputDeviceInterface createAnalogInputDevice(String key, PinInfo pin) {
    throw new UnsupportedOperationException();
  }

  @Override
  public AnalogOutputDeviceInterface createAnalogOutputDevice(
      String key, PinInfo pin, float value) {
    throw new UnsupportedOperationException();
  }

  @Override
  public InternalSerialDeviceInterface createSerialDevice(
      String key,
      String file,
      int baud,
      DataBits bits,
      StopBits stop,
      Parity parity,
      boolean blocking,
      int minChars,
      int timeoutMs) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int getBoardPwmFrequency() {
    throw new UnsupportedOperationException();
  }

  @Override
  public void setBoardPwmFrequency(int hz) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int getBoardServoFrequency() {
    throw new UnsupportedOperationException();
  }

  @Override
  public void setBoardServoFrequency(int hz) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int getGpioValue(int gpio) {
    throw new UnsupportedOperationException();
  }

  @Override
  public DeviceMode getGpioMode(int gpio) {
    throw new UnsupportedOperationException();
  }
}
