// SPI, as each board's core has it.
#include <SPI.h>

#include "bridge.h"

using namespace oledemu;

SPIClass SPI, SPI1;

namespace {

// The fastest clock that the board can make without going over this one.
uint32_t real_spi_clock(uint32_t hz) {
  if (FAMILY == Family::AVR) {
    uint32_t divider = 2;
    while (divider < 128 && F_CPU / divider > hz) divider *= 2;
    return F_CPU / divider;
  }
  const uint32_t fastest = FAMILY == Family::Pico ? F_CPU / 2 : 80000000;
  return fastest / ((fastest - 1) / max(hz, 1U) + 1);
}

uint8_t reversed(uint8_t value) {
  uint8_t result = 0;
  for (int i = 0; i < 8; i++) result = result << 1 | bitRead(value, i);
  return result;
}

// What a message starts with. It is kept, as most calls send one byte.
const char *message_for(uint32_t hz, int mode) {
  static char message[32];
  static uint64_t kept_for;
  const uint64_t key = uint64_t{hz} << 2 | mode;
  if (key != kept_for) snprintf(message, sizeof message, "spi %" PRIu32 " %d ", hz, mode);
  kept_for = key;
  return message;
}

}  // namespace

void SPIClass::begin(bool drivesSelect) {
  hasBegun = true;
  if (drivesSelect) setHwCs(true);
  // An AVR's core makes SS an output, and sketches rely on it.
  if (FAMILY == Family::AVR && !is_driven(SS)) {
    digitalWrite(SS, HIGH);
    pinMode(SS, OUTPUT);
  }
}

void SPIClass::begin(int, int, int, int ss) {
  selectPin = ss;
  begin();
}

void SPIClass::setHwCs(bool drivesSelect) {
  selects = drivesSelect;
  if (!selects) return;
  digitalWrite(selectPin, HIGH);
  pinMode(selectPin, OUTPUT);
}

// The Pico's core ignores it.
void SPIClass::setClockDivider(uint32_t divider) {
  if (FAMILY != Family::Pico) settings.hz = 16000000 / max(divider, 1U);
}

// Either buffer may be null.
void SPIClass::transfer(const void *out, void *in, size_t count) {
  static bool was_noted;
  pass(CALL_NS);
  if (!hasBegun && !was_noted) {
    was_noted = true;
    say_text("note", "SPI is used before SPI.begin()" + current_place() + ", so nothing is sent; call that first");
  }
  if (selects) digitalWrite(selectPin, LOW);
  const uint32_t hz = real_spi_clock(settings.hz);
  uint8_t piece[256];
  for (size_t done = 0; hasBegun && done < count; done += sizeof piece) {
    const size_t part = min(count - done, sizeof piece);
    for (size_t i = 0; i < part; i++) {
      const uint8_t value = out ? static_cast<const uint8_t *>(out)[done + i] : 0xFF;
      piece[i] = settings.order == LSBFIRST ? reversed(value) : value;
    }
    say_bytes(message_for(hz, settings.mode & 3), piece, part, 8, hz);
  }
  if (selects) digitalWrite(selectPin, HIGH);
  if (in) memset(in, 0xFF, count);
}

void SPIClass::writeWord(uint32_t value, int count) {
  uint8_t bytes[sizeof value];
  for (int i = 0; i < count; i++) bytes[settings.order == LSBFIRST ? i : count - 1 - i] = lowByte(value >> 8 * i);
  writeBytes(bytes, count);
}

void SPIClass::writePixels(const void *pixels, size_t bytes) {
  for (size_t i = 0; i < bytes / 2; i++) write16(static_cast<const uint16_t *>(pixels)[i]);
}

void SPIClass::writePattern(const uint8_t *bytes, size_t count, uint32_t times) {
  for (uint32_t i = 0; i < times; i++) writeBytes(bytes, count);
}
