// An EEPROM that starts erased on every run.
#pragma once

#include "Arduino.h"

class EEPROMClass {
 public:
  constexpr EEPROMClass() {
    for (uint8_t &cell : cells) cell = 0xFF;
  }
  bool begin(size_t = 0) { return true; }
  bool commit() { return true; }
  void end() {}
  uint16_t length() const { return sizeof cells; }
  uint8_t &operator[](int address) { return cells[address & (sizeof cells - 1)]; }
  uint8_t read(int address) { return (*this)[address]; }
  void write(int address, uint8_t value) { (*this)[address] = value; }
  void update(int address, uint8_t value) { write(address, value); }

  template <class Value>
  Value &get(int address, Value &value) {
    for (size_t i = 0; i < sizeof value; i++) ((uint8_t *)&value)[i] = read(address + i);
    return value;
  }
  template <class Value>
  const Value &put(int address, const Value &value) {
    for (size_t i = 0; i < sizeof value; i++) write(address + i, ((const uint8_t *)&value)[i]);
    return value;
  }

 private:
#if defined(OLEDEMU_UNO) || defined(OLEDEMU_NANO)
  uint8_t cells[1024] = {};
#else
  uint8_t cells[4096] = {};
#endif
};

inline EEPROMClass EEPROM;
