package dev.oledemu.capture.format.linux;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What each SMBus protocol puts on the wire, given the buffer that the kernel traces. */
final class Smbus {
  private static final int PEC_FLAG = 0x0004;
  private static final int PEC_POLYNOMIAL = 0x107;

  private Smbus() {}

  /** The bytes of a write or a procedure call, or null if the trace does not show them. */
  static @Nullable List<Integer> written(
      String protocol, int address, int flags, int command, List<Integer> buffer) {
    List<Integer> bytes = new ArrayList<>();
    switch (protocol) {
      case "QUICK" -> {}
      case "BYTE",
          "BYTE_DATA",
          "WORD_DATA",
          "BLOCK_DATA",
          "I2C_BLOCK_DATA",
          "PROC_CALL",
          "BLOCK_PROC_CALL" -> {
        bytes.add(command);
        bytes.addAll(payload(protocol, buffer));
      }
      default -> {
        return null;
      }
    }
    boolean mayHavePec = Set.of("BYTE", "BYTE_DATA", "WORD_DATA", "BLOCK_DATA").contains(protocol);
    if (mayHavePec && (flags & PEC_FLAG) != 0) {
      bytes.add(errorCode(address, bytes));
    }
    return bytes;
  }

  /** Whether a read first writes its command byte. */
  static boolean readSendsCommand(String protocol) {
    return !protocol.equals("QUICK") && !protocol.equals("BYTE");
  }

  /** Every block's buffer opens with its length, which an I2C block does not send. */
  static List<Integer> payload(String protocol, List<Integer> buffer) {
    return protocol.equals("I2C_BLOCK_DATA") && !buffer.isEmpty()
        ? buffer.subList(1, buffer.size())
        : buffer;
  }

  /** The CRC-8 that ends a checked write. A display takes it for one more byte. */
  private static int errorCode(int address, List<Integer> bytes) {
    int crc = crcStep(address << 1 & 0xFF);
    for (int value : bytes) {
      crc = crcStep(crc ^ value);
    }
    return crc;
  }

  private static int crcStep(int value) {
    int crc = value;
    for (int bit = 0; bit < 8; bit++) {
      crc = crc << 1 ^ (crc >= 0x80 ? PEC_POLYNOMIAL : 0);
    }
    return crc;
  }
}
