package dev.oledemu.drivers;

import com.diozero.api.I2CDeviceInterface;
import com.diozero.api.RuntimeIOException;
import dev.oledemu.Display;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;

/** A display as a diozero I2C device. */
final class DiozeroI2c {
  private DiozeroI2c() {}

  /** A proxy, because a display driver calls two of the interface's twenty abstract methods. */
  static I2CDeviceInterface device(Display display, int address) {
    InvocationHandler bus =
        (proxy, method, arguments) -> {
          switch (method.getName()) {
            case "writeBytes" -> {
              if (!display.i2cWrite(address, (byte[]) arguments[0])) {
                throw new RuntimeIOException("no acknowledge");
              }
            }
            case "close" -> {}
            default -> throw new UnsupportedOperationException(method.getName());
          }
          return null;
        };
    return (I2CDeviceInterface)
        Proxy.newProxyInstance(
            DiozeroI2c.class.getClassLoader(), new Class<?>[] {I2CDeviceInterface.class}, bus);
  }
}
