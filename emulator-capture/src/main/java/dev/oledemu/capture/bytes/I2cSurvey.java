package dev.oledemu.capture.bytes;

import dev.oledemu.capture.file.Recording;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import java.io.IOException;

/** Finds which of a file's I2C buses has the display, and whether its addresses have 8 bits. */
public final class I2cSurvey implements I2cSink {
  private final Input input;
  private final boolean mayBeShifted;
  private final BusChoice<I2cSigns> buses;

  private static final class I2cSigns {
    int writingTo = -1;
    boolean displayWritten;
    boolean shiftedDisplayWritten;
    boolean oddWriteAddress;
    boolean wideAddress;

    /** 78 with no byte after it is a driver that mistook the address, not an 8-bit export. */
    boolean isShifted() {
      return wideAddress || (shiftedDisplayWritten && !oddWriteAddress && !displayWritten);
    }
  }

  private I2cSurvey(Input input, boolean mayBeShifted) {
    this.input = input;
    this.mayBeShifted = mayBeShifted;
    buses = new BusChoice<>(input, I2cSigns::new);
  }

  /** Surveys an analyser's export, in which addresses may include the R/W# bit. */
  public static I2cSurvey ofExport(Input input, Feeder feeder) throws IOException {
    I2cSurvey survey = new I2cSurvey(input, true);
    feeder.feed(survey);
    return survey;
  }

  /** Surveys a file whose addresses always have 7 bits. */
  public static I2cSurvey ofSevenBits(Input input, Feeder feeder) throws IOException {
    I2cSurvey survey = new I2cSurvey(input, false);
    feeder.feed(survey);
    return survey;
  }

  public boolean hasTransfers() {
    return !buses.isEmpty();
  }

  public boolean hasDisplay() {
    return buses.has(this::hasDisplay);
  }

  /** A capture of the display's bus, or of the first if none has a display. */
  public Recording capture(Feeder feeder) throws BadInputException {
    input.requireBus(Bus.I2C);
    if (!hasTransfers()) {
      throw input.error("it has no I2C transfer; export the addresses and the data");
    }
    String bus = buses.choose(this::hasDisplay);
    boolean shifted = isShifted(buses.evidence(bus));
    if (shifted) {
      input.note("the addresses have 8 bits, so 78 is the display at 3C");
    }
    return DecodedRecording.ofLines(
        Bus.I2C,
        traffic -> {
          I2cPlayer player = new I2cPlayer(input, traffic, bus, buses.names(), shifted);
          feeder.feed(player);
          player.finish();
        });
  }

  @Override
  public void from(long line, String bus) {
    buses.from(line, bus);
  }

  @Override
  public void start(int address, boolean read) throws BadInputException {
    I2cSigns bus = buses.enter();
    bus.writingTo = read ? -1 : address;
    bus.wideAddress |= address > 0x7F;
    bus.oddWriteAddress |= !read && address % 2 == 1;
  }

  @Override
  public void startTenBit(int highBits, boolean read) throws BadInputException {
    buses.enter().writingTo = -1;
  }

  @Override
  public void value(int value) {
    I2cSigns bus = buses.entered();
    if (bus != null) {
      bus.displayWritten |= I2c.isDisplay(bus.writingTo);
      bus.shiftedDisplayWritten |= I2c.isShiftedDisplay(bus.writingTo);
    }
  }

  @Override
  public void stop() {}

  private boolean isShifted(I2cSigns bus) {
    return mayBeShifted && bus.isShifted();
  }

  private boolean hasDisplay(I2cSigns bus) {
    return isShifted(bus) ? bus.shiftedDisplayWritten : bus.displayWritten;
  }
}
