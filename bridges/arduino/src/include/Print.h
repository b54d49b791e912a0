// Turns text and numbers into bytes, for serial ports and displays.
#include "Arduino.h"
#ifndef OLEDEMU_PRINT_H
#define OLEDEMU_PRINT_H

#include "WString.h"

#define BIN 2
#define OCT 8
#define DEC 10
#define HEX 16

class Print;

class Printable {
 public:
  virtual size_t printTo(Print &out) const = 0;
};

class Print {
 public:
  virtual size_t write(uint8_t value) = 0;
  virtual size_t write(const uint8_t *bytes, size_t count);
  size_t write(const char *text, size_t count) { return write(reinterpret_cast<const uint8_t *>(text), count); }
  size_t write(const char *text) { return text ? write(text, strlen(text)) : 0; }
  virtual int availableForWrite() { return 0; }
  virtual void flush() {}

  size_t print(const char *text) { return write(text); }
  size_t print(const __FlashStringHelper *text) { return write(reinterpret_cast<const char *>(text)); }
  size_t print(const String &text) { return write(text.c_str(), text.length()); }
  size_t print(const Printable &value) { return value.printTo(*this); }
  size_t print(char c) { return write(static_cast<uint8_t>(c)); }
  size_t print(int value, int base = DEC) { return printNumber(String(value, base)); }
  size_t print(long value, int base = DEC) { return printNumber(String(value, base)); }
  size_t print(long long value, int base = DEC) { return printNumber(String(value, base)); }
  size_t print(unsigned value, int base = DEC) { return printNumber(String(value, base)); }
  size_t print(unsigned long value, int base = DEC) { return printNumber(String(value, base)); }
  size_t print(unsigned long long value, int base = DEC) { return printNumber(String(value, base)); }
  size_t print(double value, int decimals = 2) { return print(String(value, decimals).c_str()); }

  size_t println() { return write("\r\n"); }
  template <class Value, class... Format>
  size_t println(const Value &value, Format... format) {
    const size_t count = print(value, format...);
    return count + println();
  }
#ifndef OLEDEMU_AVR
  size_t printf(const char *format, ...);
#endif

  int getWriteError() const { return writeError; }
  void clearWriteError() { writeError = 0; }

 protected:
  void setWriteError(int error = 1) { writeError = error; }

 private:
  int writeError = 0;
  size_t printNumber(String digits);
};

#endif
