// The I2C controller. Every TwoWire is on the display's bus, whichever pins it is given.
#pragma once

#include "Arduino.h"

// Libraries size their transfers by these, so each board has only its own core's names.
#if defined(OLEDEMU_AVR)
#define BUFFER_LENGTH 32
#define OLEDEMU_WIRE_BYTES BUFFER_LENGTH
#elif defined(OLEDEMU_PICO)
#define WIRE_BUFFER_SIZE 256
#define OLEDEMU_WIRE_BYTES WIRE_BUFFER_SIZE
#else
#define I2C_BUFFER_LENGTH 128
#define OLEDEMU_WIRE_BYTES I2C_BUFFER_LENGTH
#endif
#ifdef OLEDEMU_ESP8266
#define BUFFER_LENGTH I2C_BUFFER_LENGTH
#endif
#define WIRE_HAS_END 1

class TwoWire : public Stream {
 public:
  constexpr TwoWire(int = 0) {}

  bool begin(int sda = -1, int scl = -1, uint32_t hz = 0);
  void end() { hasBegun = false; }
  bool setClock(uint32_t hz);
  uint32_t getClock() const { return clockHz; }
#if defined(OLEDEMU_ESP32) || defined(OLEDEMU_PICO)
#define WIRE_HAS_BUFFER_SIZE 1
  size_t setBufferSize(size_t bytes) { return bytes < 32 || bytes > sizeof outgoing ? 0 : room = bytes; }
#endif

  void beginTransmission(int address);
  uint8_t endTransmission(bool stop = true);
  size_t write(uint8_t value) override;
  size_t write(int value) { return write(static_cast<uint8_t>(value)); }
  size_t write(unsigned value) { return write(static_cast<uint8_t>(value)); }
  size_t write(long value) { return write(static_cast<uint8_t>(value)); }
  size_t write(unsigned long value) { return write(static_cast<uint8_t>(value)); }
  using Print::write;

  size_t requestFrom(int address, size_t count, bool stop = true);
  int available() override;
  int peek() override { return taken < received ? incoming[taken] : -1; }
  int read() override { return taken < received ? incoming[taken++] : -1; }

  // These make no difference: the bus never hangs, and has no other controller.
  bool setPins(int, int) { return true; }
  bool setSDA(int) { return true; }
  bool setSCL(int) { return true; }
  void setTimeOut(uint16_t) {}
  void setWireTimeout(uint32_t = 0, bool = false) {}
  void setClockStretchLimit(uint32_t) {}
  void onReceive(void (*)(int)) {}
  void onRequest(void (*)()) {}

 private:
  bool hasBegun = false, isWriting = false;
  uint32_t clockHz = 100000;
  uint8_t target = 0;
  size_t room = OLEDEMU_WIRE_BYTES, queued = 0, received = 0, taken = 0;
  uint8_t outgoing[1 << 16] = {}, incoming[1 << 16] = {};

  bool isReady() const;
  bool startTransfer(int address, bool reading);
  void stopTransfer();
};

extern TwoWire Wire, Wire1;
