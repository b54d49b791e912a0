// A Print that can also be read. Nothing arrives while a read waits, so a read that finds nothing times out.
#include "Arduino.h"
#ifndef OLEDEMU_STREAM_H
#define OLEDEMU_STREAM_H

#include "Print.h"

class Stream : public Print {
 public:
  virtual int available() = 0;
  virtual int read() = 0;
  virtual int peek() = 0;

  void setTimeout(unsigned long ms) { _timeout = ms; }
  unsigned long getTimeout() const { return _timeout; }
  size_t readBytes(void *out, size_t room) { return readBytesUntil(INT_MAX, out, room); }
  size_t readBytesUntil(int end, void *out, size_t room);
  String readString() { return readStringUntil(INT_MAX); }
  String readStringUntil(int end);
  bool find(const char *wanted);
  long parseInt() { return readNumber("-0123456789").toInt(); }
  float parseFloat() { return readNumber("-.0123456789").toFloat(); }

 protected:
  unsigned long _timeout = 1000;
  int timedRead();

 private:
  String readNumber(const char *digits);
};

#endif
