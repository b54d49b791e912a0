// The serial ports. None ever receives anything, and only what is printed to Serial is shown.
#include "Arduino.h"
#ifndef OLEDEMU_HARDWARE_SERIAL_H
#define OLEDEMU_HARDWARE_SERIAL_H

#include "Stream.h"

#define SERIAL_8N1 0x06

class HardwareSerial : public Stream {
 public:
  constexpr HardwareSerial(int number) : isShown(number == 0) {}

  // The frame format and the pins make no difference.
  template <class... Settings>
  void begin(unsigned long baud = 115200, Settings...) {
    bitsPerSecond = baud ? baud : bitsPerSecond;
  }
  void end() {}
  void setDebugOutput(bool) {}
  operator bool() const { return true; }

  int available() override;
  int read() override { return available() - 1; }
  int peek() override { return read(); }
  int availableForWrite() override { return BUFFER_BYTES; }
  size_t write(uint8_t value) override;
  size_t write(int value) { return write(static_cast<uint8_t>(value)); }
  size_t write(unsigned value) { return write(static_cast<uint8_t>(value)); }
  size_t write(long value) { return write(static_cast<uint8_t>(value)); }
  size_t write(unsigned long value) { return write(static_cast<uint8_t>(value)); }
  using Print::write;

 private:
  static constexpr int BUFFER_BYTES = 64;  // an AVR's; assumed for the others
  bool isShown;
  unsigned long bitsPerSecond = 115200;
  int64_t sentAtNs = 0;  // when the buffer will be empty
};

extern HardwareSerial Serial, Serial1, Serial2, Serial3;

#endif
