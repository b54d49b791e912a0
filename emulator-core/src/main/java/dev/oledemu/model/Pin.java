package dev.oledemu.model;

import java.util.EnumSet;
import java.util.Set;

/** An input pin of the chip, named for its role on the bus. */
public enum Pin {
  /** The clock of I2C, and SCLK of SPI. It is D0 on the chip. */
  SCL(0),
  /** The data line of I2C, and SDIN of SPI. It is D1 on the chip. */
  SDA(1),
  /** The 6800 strobe, which latches as it falls. */
  E(2),
  /** R/W# of a 6800 bus: high for a read. */
  RW(3),
  /** WR#, the 8080 write strobe, which latches as it rises. */
  WR(4),
  /** RD#, the 8080 read strobe. */
  RD(5),
  /** D/C#: high for data, low for a command. */
  DC(6),
  /** CS#: the chip listens while it is low. */
  CS(7),
  /** RES#: the chip is in reset while it is low. */
  RES(8),
  /** The lowest data line of a parallel bus. */
  D0(9),
  D1(10),
  D2(11),
  D3(12),
  D4(13),
  D5(14),
  D6(15),
  D7(16),
  D8(17),
  D9(18),
  D10(19),
  D11(20),
  D12(21),
  D13(22),
  D14(23),
  D15(24),
  D16(25),
  D17(26);

  private static final Pin[] ALL = values();

  private final int bit;

  Pin(int bit) {
    this.bit = bit;
  }

  /** The data line of a parallel bus that carries bit {@code index}, from 0 to 17. */
  public static Pin dataLine(int index) {
    return ALL[D0.bit + index];
  }

  /** The pins that {@code bus} uses, those that may be tied to a level included. */
  public static Set<Pin> of(Bus bus) {
    Set<Pin> pins =
        switch (bus) {
          case I2C -> EnumSet.of(SCL, SDA, RES);
          case SPI3 -> EnumSet.of(SCL, SDA, CS, RES);
          case SPI4 -> EnumSet.of(SCL, SDA, DC, CS, RES);
          case PARALLEL_6800, PARALLEL_6800_9, PARALLEL_6800_16, PARALLEL_6800_18 ->
              EnumSet.of(E, RW, DC, CS, RES);
          case PARALLEL_8080, PARALLEL_8080_9, PARALLEL_8080_16, PARALLEL_8080_18 ->
              EnumSet.of(WR, RD, DC, CS, RES);
        };
    if (bus.isParallel()) {
      pins.addAll(EnumSet.range(D0, dataLine(bus.wordBits() - 1)));
    }
    return pins;
  }

  /** The clock of {@code bus}, or the strobe that latches its writes. */
  public static Pin clockOf(Bus bus) {
    if (!bus.isParallel()) {
      return SCL;
    }
    return of(bus).contains(E) ? E : WR;
  }

  /** The pin's position in a word that holds the levels of all pins. */
  public int bit() {
    return bit;
  }

  /** The word in which only this pin is high. */
  public long mask() {
    return 1L << bit;
  }
}
