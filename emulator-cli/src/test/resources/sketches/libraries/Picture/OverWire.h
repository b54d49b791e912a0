// Sends with Arduino's Wire library.
#pragma once

#include <Wire.h>

template <uint8_t ADDRESS>
void sendOverWire(bool isData, const uint8_t *bytes, uint8_t count) {
  // The control byte takes one place in Wire's buffer.
  const uint8_t room = BUFFER_LENGTH - 1;
  for (int sent = 0; sent < count; sent += room) {
    Wire.beginTransmission(ADDRESS);
    Wire.write(isData ? 0x40 : 0x00);
    Wire.write(bytes + sent, min(count - sent, room));
    Wire.endTransmission();
  }
}
