// One more serial port with nothing connected to it.
#pragma once

#include "Arduino.h"

class SoftwareSerial : public HardwareSerial {
 public:
  SoftwareSerial(int = -1, int = -1, bool = false) : HardwareSerial(-1) {}
  bool listen() { return true; }
  bool isListening() { return true; }
};
