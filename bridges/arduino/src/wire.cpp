// Wire, as each board's core has it.
#include <Wire.h>

#include "bridge.h"

using namespace oledemu;

TwoWire Wire, Wire1;

namespace {

constexpr uint32_t DEFAULT_HZ = 100000;
constexpr int CLOCKS_PER_BYTE = 9;
enum Result : uint8_t { SENT = 0, ADDRESS_REFUSED = 2, OTHER_ERROR = 4 };

// The clock that the board makes when it is asked for this one.
uint32_t real_i2c_clock(uint32_t hz) {
  if (FAMILY == Family::AVR) return F_CPU / (16 + 2 * static_cast<uint8_t>((F_CPU / hz - 16) / 2));
  return constrain(hz, 1000U, FAMILY == Family::Esp8266 ? 400000U : 1000000U);
}

}  // namespace

// An AVR goes back to 100 kHz each time. An ESP32 takes its clock from the first call, and the others keep theirs.
bool TwoWire::begin(int, int, uint32_t hz) {
  if (FAMILY == Family::AVR || (FAMILY == Family::Esp32 && !hasBegun)) setClock(hz);
  return hasBegun = true;
}

bool TwoWire::setClock(uint32_t hz) {
  clockHz = real_i2c_clock(hz ? hz : DEFAULT_HZ);
  return true;
}

void TwoWire::beginTransmission(int address) {
  target = static_cast<uint8_t>(address);
  queued = 0;
  isWriting = true;
}

size_t TwoWire::write(uint8_t value) {
  static bool was_noted;
  if (isWriting && queued < room) {
    outgoing[queued++] = value;
    return 1;
  }
  if (isWriting && !was_noted) {
    was_noted = true;
    say_text("note", "Wire's buffer holds " + String(room) + " bytes on this board, and the rest of a longer " +
                         "transmission is dropped" + current_place() + "; send it in shorter pieces");
  }
  setWriteError();
  return 0;
}

uint8_t TwoWire::endTransmission(bool stop) {
  const size_t count = queued;
  queued = 0;
  isWriting = false;
  if (!isReady()) return OTHER_ERROR;
  const bool is_acknowledged = startTransfer(target, false);
  if (is_acknowledged) say_bytes("i2c ", outgoing, count, CLOCKS_PER_BYTE, clockHz);
  if (stop || !is_acknowledged) stopTransfer();
  return is_acknowledged ? SENT : ADDRESS_REFUSED;
}

size_t TwoWire::requestFrom(int address, size_t count, bool stop) {
  received = taken = 0;
  if (!isReady()) return 0;
  const bool is_acknowledged = startTransfer(address, true);
  for (; is_acknowledged && received < min(count, room); received++) {
    incoming[received] = read_from_chip();
    say_bytes("i2c ", incoming + received, 1, CLOCKS_PER_BYTE, clockHz);
  }
  if (stop || !is_acknowledged) stopTransfer();
  return received;
}

int TwoWire::available() {
  pass(CALL_NS);
  return static_cast<int>(received - taken);
}

bool TwoWire::isReady() const {
  static bool was_noted;
  pass(CALL_NS);
  if (!hasBegun && !was_noted) {
    was_noted = true;
    say_text("note", "Wire is used before Wire.begin()" + current_place() + ", so nothing is sent; call that first");
  }
  return hasBegun;
}

// Returns whether the address is acknowledged.
bool TwoWire::startTransfer(int address, bool reading) {
  const uint8_t address_byte = static_cast<uint8_t>(address << 1 | reading);
  say(("start " + String(clockHz)).c_str());
  pass_clocks(1, clockHz);
  const bool is_acknowledged = acknowledges(address_byte >> 1);
  say_bytes("i2c ", &address_byte, 1, CLOCKS_PER_BYTE, clockHz);
  return is_acknowledged;
}

void TwoWire::stopTransfer() {
  say("stop");
  pass_clocks(1, clockHz);
}
