package dev.oledemu;

import dev.oledemu.hardware.state.State;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * The stored form of a display's state: a magic word, a version, the chip and the bus, each unit's
 * fields in turn, and a CRC-32 of all that. Numbers are big-endian.
 */
final class Snapshot {
  private static final long MAGIC = 0x4F4C4544454D5500L; // "OLEDEMU" and a zero
  private static final int VERSION = 1;
  private static final int MAX_BYTES = 512 * 1024;
  private static final String NAME = "snapshot";

  private Snapshot() {}

  static byte[] save(Machine machine) {
    ByteBuffer buffer = ByteBuffer.allocate(MAX_BYTES).putLong(MAGIC).putInt(VERSION);
    State state = State.savingTo(buffer);
    state.of(machine.panel.chip());
    state.of(machine.bus.bus());
    machine.persist(state);
    buffer.putInt(checksum(buffer.array(), buffer.position()));
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  static void restore(byte[] snapshot, Machine machine) throws BadInputException {
    ByteBuffer buffer = ByteBuffer.wrap(snapshot);
    if (snapshot.length < Long.BYTES + 2 * Integer.BYTES || buffer.getLong() != MAGIC) {
      throw new BadInputException(NAME, "these bytes are not a saved display");
    }
    int version = buffer.getInt();
    if (version != VERSION) {
      throw new BadInputException(NAME, "it has version " + version + "; use a later oledemu");
    }
    int end = snapshot.length - Integer.BYTES;
    if (buffer.getInt(end) != checksum(snapshot, end)) {
      throw new BadInputException(NAME, "it is damaged or cut short");
    }
    State state = State.restoringFrom(buffer);
    Chip chip = state.of(machine.panel.chip());
    Bus bus = state.of(machine.bus.bus());
    if (chip != machine.panel.chip() || bus != machine.bus.bus()) {
      throw new BadInputException(
          NAME, "it is of an " + chip + " on " + bus + "; build the display with those");
    }
    machine.persist(state);
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
