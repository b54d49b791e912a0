// Plays the chip's part in bit-banged I2C. Every pair of pins is followed as if it were SCL and SDA.
#include "bridge.h"

namespace oledemu {
namespace {

constexpr int ACKNOWLEDGE_SLOT = 8;

// What follows one START.
struct Transfer {
  enum { NONE, ADDRESS, WRITE, READ } phase;
  int slot;
  uint8_t address_byte;  // with R/W# in bit 0
  bool has_read_byte;
  uint8_t read_byte;

  void end_slot(bool high) {
    if (slot < ACKNOWLEDGE_SLOT) {
      if (phase == ADDRESS) address_byte = address_byte << 1 | high;
      slot++;
      return;
    }
    phase = phase == READ && high ? NONE : address_byte & 1 ? READ : WRITE;
    slot = 0;
    has_read_byte = false;
  }

  bool pulls_low() {
    const bool is_chips_turn = phase != NONE && (phase == READ) != (slot == ACKNOWLEDGE_SLOT);
    if (!is_chips_turn || !acknowledges(address_byte >> 1)) return false;
    if (phase != READ) return true;
    if (!has_read_byte) read_byte = read_from_chip();
    has_read_byte = true;
    return !(read_byte & 0x80 >> slot);
  }
};

struct Line {
  bool is_high;
  int64_t moved_ns;
  Transfer with_clock[PINS];  // those that have this line as SDA
} lines[PINS];

int moved_pins[PINS], moved_count;

}  // namespace

// As a clock falls, the other pin has either moved while the clock was high, for a START or a STOP, or held a bit.
void follow_edge(int pin, bool high) {
  Line &clock = lines[pin];
  for (int i = 0; !high && i < moved_count; i++) {
    Line &data = lines[moved_pins[i]];
    Transfer &transfer = data.with_clock[pin];
    if (data.moved_ns > clock.moved_ns) {
      transfer = {data.is_high ? Transfer::NONE : Transfer::ADDRESS, 0, 0, false, 0};
    } else if (transfer.phase != Transfer::NONE) {
      transfer.end_slot(data.is_high);
    }
  }
  if (clock.moved_ns == 0) moved_pins[moved_count++] = pin;
  clock.is_high = high;
  clock.moved_ns = now_ns;
}

// Ask only about a pin that the sketch has released.
bool chip_pulls_low(int pin) {
  for (int i = 0; i < moved_count; i++) {
    if (lines[pin].with_clock[moved_pins[i]].pulls_low()) return true;
  }
  return false;
}

}  // namespace oledemu
