package dev.oledemu.capture.bytes;

import dev.oledemu.capture.file.Recording;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import java.io.IOException;

/** Finds where a file's SPI words carry D/C#: in a ninth bit, or on the decoder's MISO input. */
public final class SpiSurvey implements SpiSink {
  private final Input input;
  private final BusChoice<SpiSigns> buses;

  /** On a MISO probe that is on D/C#, this share of the words is all ones or all zeros. */
  private static final int STEADY_PERCENT = 90;

  private static final class SpiSigns {
    long words;
    int mosiBits;
    long misoLow;
    long misoHigh;
    boolean misoAbsent;

    boolean hasNineBits() {
      return mosiBits >> 8 == 1;
    }

    /** D/C# may change within the odd byte, but it does not look like data. */
    boolean hasDcOnMiso() {
      return mosiBits <= 0xFF
          && !misoAbsent
          && misoLow > 0
          && misoHigh > 0
          && (misoLow + misoHigh) * 100 >= words * STEADY_PERCENT;
    }
  }

  private SpiSurvey(Input input) {
    this.input = input;
    buses = new BusChoice<>(input, SpiSigns::new);
  }

  public static SpiSurvey of(Input input, Feeder feeder) throws IOException {
    SpiSurvey survey = new SpiSurvey(input);
    feeder.feed(survey);
    return survey;
  }

  public boolean hasWords() {
    return !buses.isEmpty();
  }

  public boolean hasDcOnMiso() {
    return buses.has(SpiSigns::hasDcOnMiso);
  }

  /** A capture of the first bus on which D/C# can be known. */
  public Recording capture(Feeder feeder) throws BadInputException {
    input.requireBus(Bus.SPI4, Bus.SPI3);
    if (!hasWords()) {
      throw input.error("it has no SPI word on MOSI; check the analyser's channels");
    }
    String name = buses.choose(evidence -> evidence.hasNineBits() || evidence.hasDcOnMiso());
    Bus bus = settle(buses.evidence(name));
    return DecodedRecording.ofLines(
        bus, traffic -> feeder.feed(new SpiPlayer(input, traffic, name, buses.names(), bus)));
  }

  @Override
  public void from(long line, String bus) {
    buses.from(line, bus);
  }

  @Override
  public void word(int mosi, int miso) throws BadInputException {
    SpiSigns bus = buses.enter();
    bus.words++;
    bus.mosiBits |= mosi;
    bus.misoLow += miso == 0 ? 1 : 0;
    bus.misoHigh += miso == 0xFF ? 1 : 0;
    bus.misoAbsent |= miso == ABSENT;
  }

  private Bus settle(SpiSigns evidence) throws BadInputException {
    if (evidence.mosiBits > 0x1FF) {
      throw input.error("the words are wider than 9 bits; decode 8 bits a word, or 9 for spi3");
    }
    if (evidence.hasNineBits() || input.options().bus() == Bus.SPI3) {
      input.requireBus(Bus.SPI3);
      input.note("reading 9-bit words as 3-wire SPI");
      return Bus.SPI3;
    }
    if (evidence.hasDcOnMiso()
        || ("miso".equalsIgnoreCase(input.pin("dc")) && !evidence.misoAbsent)) {
      input.note("reading MISO as D/C#: 00 is a command and FF is data");
      return Bus.SPI4;
    }
    throw input.error(
        "SPI without D/C#, so commands cannot be told from data; export the raw channels with"
            + " D/C#, or decode with D/C# as MISO (--pins dc=miso if it already is)");
  }
}
