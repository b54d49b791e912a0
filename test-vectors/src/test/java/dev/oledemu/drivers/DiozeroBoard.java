package dev.oledemu.drivers;

import com.diozero.api.DigitalOutputDevice;
import com.diozero.api.PinInfo;
import com.diozero.api.SpiClockMode;
import com.diozero.internal.spi.AbstractDevice;
import com.diozero.internal.spi.GpioDigitalOutputDeviceInterface;
import com.diozero.internal.spi.InternalSpiDeviceInterface;
import com.diozero.sbc.BoardPinInfo;
import com.diozero.sbc.DeviceFactoryHelper;
import dev.oledemu.Display;

/**
 * A diozero device factory whose SPI bus and two output pins lead to a display. It stands in for
 * the whole board, because diozero's SSD1331 opens the bus itself.
 */
public final class DiozeroBoard extends BareBoard {
  static final int DATA_COMMAND_PIN = 0;
  static final int RESET_PIN = 1;

  private final boolean[] levels = new boolean[2];
  private Display display;

  /** The one board that diozero keeps for a JVM, wired to this display until it is closed. */
  static DiozeroBoard wiredTo(Display display) {
    System.setProperty(DeviceFactoryHelper.DEVICE_FACTORY_PROP, DiozeroBoard.class.getName());
    DiozeroBoard board = (DiozeroBoard) DeviceFactoryHelper.getNativeDeviceFactory();
    board.display = display;
    return board;
  }

  DigitalOutputDevice output(int gpio) {
    PinInfo pin = new BoardPinInfo().addGpioPinInfo(gpio, gpio, PinInfo.DIGITAL_OUT);
    return new DigitalOutputDevice(this, pin, true, false);
  }

  @Override
  public InternalSpiDeviceInterface createSpiDevice(
      String key, int controller, int chipSelect, int hz, SpiClockMode mode, boolean lsbFirst) {
    display.setBusClockHz(hz);
    return new Spi(key);
  }

  @Override
  public GpioDigitalOutputDeviceInterface createDigitalOutputDevice(
      String key, PinInfo pin, boolean level) {
    levels[pin.getDeviceNumber()] = level;
    return new Output(key, pin.getDeviceNumber());
  }

  /** The inherited method would ask the kernel. */
  @Override
  public int getSpiBufferSize() {
    return DEFAULT_SPI_BUFFER_SIZE;
  }

  @Override
  public String getName() {
    return "oledemu";
  }

  @Override
  public void shutdown() {}

  private final class Spi extends AbstractDevice implements InternalSpiDeviceInterface {
    Spi(String key) {
      super(key, DiozeroBoard.this);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      if (levels[DATA_COMMAND_PIN]) {
        display.data(bytes, offset, length);
      } else {
        display.command(bytes, offset, length);
      }
    }

    @Override
    public void write(byte... bytes) {
      write(bytes, 0, bytes.length);
    }

    @Override
    public byte[] writeAndRead(byte... bytes) {
      throw new UnsupportedOperationException("the chip has no SPI output");
    }

    @Override
    public int getController() {
      return 0;
    }

    @Override
    public int getChipSelect() {
      return 0;
    }

    @Override
    protected void closeDevice() {}
  }

  private final class Output extends AbstractDevice implements GpioDigitalOutputDeviceInterface {
    private final int gpio;

    Output(String key, int gpio) {
      super(key, DiozeroBoard.this);
      this.gpio = gpio;
    }

    @Override
    public void setValue(boolean level) {
      if (gpio == RESET_PIN && levels[gpio] && !level) {
        display.reset();
      }
      levels[gpio] = level;
    }

    @Override
    public boolean getValue() {
      return levels[gpio];
    }

    @Override
    public int getGpio() {
      return gpio;
    }

    @Override
    protected void closeDevice() {}
  }
}
