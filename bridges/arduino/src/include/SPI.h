// The SPI controller. Every SPIClass is on the display's bus, whichever pins it is given. A read gives FF.
#pragma once

#include "Arduino.h"

#define SPI_HAS_TRANSACTION 1
#define SPI_MODE0 0
#define SPI_MODE1 1
#define SPI_MODE2 2
#define SPI_MODE3 3
#define SPI_LSBFIRST LSBFIRST
#define SPI_MSBFIRST MSBFIRST

// Of 16 MHz, on the ESP boards too.
#define SPI_CLOCK_DIV2 2
#define SPI_CLOCK_DIV4 4
#define SPI_CLOCK_DIV8 8
#define SPI_CLOCK_DIV16 16
#define SPI_CLOCK_DIV32 32
#define SPI_CLOCK_DIV64 64
#define SPI_CLOCK_DIV128 128

#ifdef OLEDEMU_ESP32
#define FSPI 1
#define HSPI 2
#define VSPI 3
#endif

struct SPISettings {
#if defined(OLEDEMU_ESP32) || defined(OLEDEMU_ESP8266)
  uint32_t hz = 1000000;
#else
  uint32_t hz = 4000000;  // assumed for the Pico
#endif
  uint8_t order = MSBFIRST, mode = SPI_MODE0;

  constexpr SPISettings() {}
  constexpr SPISettings(uint32_t clock, uint8_t bitOrder, uint8_t dataMode)
      : hz(clock), order(bitOrder), mode(dataMode) {}
};

class SPIClass {
 public:
  constexpr SPIClass(int = 0) {}

  void begin(bool drivesSelect = false);
  void begin(int sck, int miso, int mosi, int ss = -1);
  void end() { hasBegun = false; }
  void setHwCs(bool drivesSelect);
  bool setCS(int pin) { return selectPin = pin, true; }
  void beginTransaction(SPISettings wanted) { settings = wanted; }
  void endTransaction() {}
  void setFrequency(uint32_t hz) { settings.hz = hz; }
  void setClockDivider(uint32_t divider);
  void setBitOrder(uint8_t order) { settings.order = order; }
  void setDataMode(uint8_t mode) { settings.mode = mode; }

  uint8_t transfer(uint8_t value) { return writeWord(value, 1), 0xFF; }
  uint16_t transfer16(uint16_t value) { return writeWord(value, 2), 0xFFFF; }
  uint32_t transfer32(uint32_t value) { return writeWord(value, 4), 0xFFFFFFFF; }
  void transfer(void *bytes, size_t count) { transfer(bytes, bytes, count); }
  void transfer(const void *out, void *in, size_t count);
  void transferBytes(const uint8_t *out, uint8_t *in, size_t count) { transfer(out, in, count); }
  void write(uint8_t value) { writeWord(value, 1); }
  void write16(uint16_t value) { writeWord(value, 2); }
  void write32(uint32_t value) { writeWord(value, 4); }
  void writeBytes(const uint8_t *bytes, size_t count) { transfer(bytes, nullptr, count); }
  void writePixels(const void *pixels, size_t bytes);
  void writePattern(const uint8_t *bytes, size_t count, uint32_t times);

  // These make no difference.
  bool pins(int, int, int, int) { return true; }
  bool setSCK(int) { return true; }
  bool setTX(int) { return true; }
  bool setRX(int) { return true; }
  bool setMOSI(int) { return true; }
  bool setMISO(int) { return true; }
  void usingInterrupt(int) {}

 private:
  SPISettings settings;
  bool hasBegun = false, selects = false;
  int selectPin = SS;

  void writeWord(uint32_t value, int count);
};

extern SPIClass SPI, SPI1;
