package dev.oledemu.capture.bridge;

import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plays the I2C devices beside the display, and notices those that a program misses. */
final class OtherDevices {
  /** A program that tries more empty addresses than this is scanning the bus. */
  private static final int MOST_MISSED = 8;

  /** The addresses below this are the bus's own, such as the general call. */
  private static final int FIRST_OF_A_DEVICE = 8;

  /** A program that reads a device more than this has accepted it. */
  private static final int MOST_READS_OF_AN_ID = 16;

  /** A device's register pointer, and what has been read from it. */
  private static final class Access {
    final I2cDevice device;
    int register;
    int firstUnset = -1;
    long reads;

    Access(I2cDevice device) {
      this.device = device;
    }
  }

  private final Hookup hookup;
  private final Map<I2cDevice, Access> accesses = new LinkedHashMap<>();
  private final long[] misses = new long[0x80];
  private @Nullable Access selected;
  private boolean isRead;
  private boolean awaitsRegister;

  OtherDevices(Hookup hookup) {
    this.hookup = hookup;
  }

  /** Answers a bridge. For a bit-banged bus, this is the only sign that an address was tried. */
  boolean acknowledges(int address) {
    boolean answers = hookup.acknowledges(address);
    misses[address] += answers ? 0 : 1;
    return answers;
  }

  /** Takes the first byte after a START, and returns whether anybody acknowledges it. */
  boolean select(int addressByte) {
    int address = addressByte >> 1;
    selected =
        hookup.devices().stream()
            .filter(each -> each.address() == address)
            .findAny()
            .map(device -> accesses.computeIfAbsent(device, Access::new))
            .orElse(null);
    isRead = (addressByte & 1) != 0;
    awaitsRegister = !isRead;
    return acknowledges(address);
  }

  /** Takes a later byte, in either direction. The first that is written chooses the register. */
  void pass(int value) {
    Access access = selected;
    if (access == null) {
      return;
    }
    if (isRead) {
      access.reads++;
      boolean isUnset = !access.device.registers().containsKey(access.register);
      access.firstUnset = access.firstUnset < 0 && isUnset ? access.register : access.firstUnset;
    }
    access.register = awaitsRegister ? value : (access.register + 1) & 0xFF;
    awaitsRegister = false;
  }

  void stop() {
    selected = null;
  }

  /** The next byte of a read, if one of these devices is being read. */
  OptionalInt nextRead() {
    return selected == null
        ? OptionalInt.empty()
        : OptionalInt.of(selected.device.registers().getOrDefault(selected.register, 0));
  }

  /** What the program may have stopped at, a line each. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    missed()
        .mapToObj(Text::hex)
        .map(
            "nothing answers at I2C address %1$s, as no device there is emulated; if the program needs one, add --device %1$s"
                ::formatted)
        .forEach(notes::add);
    accesses.forEach(
        (device, each) -> {
          if (each.firstUnset >= 0 && each.reads <= MOST_READS_OF_AN_ID) {
            notes.add(
                "register %2$s of the device at %1$s reads 00; if the program expects an ID there, give it, as in --device %1$s:%2$s=ID"
                    .formatted(Text.hex(device.address()), Text.hex(each.firstUnset)));
          }
        });
    return notes;
  }

  /**
   * Those that were tried more often than any scan tried them all. The display's own addresses are
   * for the diagnosis.
   */
  private IntStream missed() {
    long[] counts = Arrays.stream(misses).sorted().toArray();
    long ofScans = counts[counts.length - 1 - MOST_MISSED];
    return IntStream.range(FIRST_OF_A_DEVICE, misses.length)
        .filter(address -> misses[address] > ofScans)
        .filter(address -> !I2c.isDisplay(address) && !I2c.isDisplay(address >> 1));
  }
}
