// The set-up and the picture that the sketches share, for an SSD1306 with 128x64 pixels.
#pragma once

#include <Arduino.h>

// Sends one run of commands or data over a sketch's bus.
typedef void (*Send)(bool isData, const uint8_t *bytes, uint8_t count);

inline bool isLit(uint8_t x, uint8_t y) {
  return (x / 8 + y / 4) % 3 == 0 || x == y;
}

inline void pulseReset(uint8_t pin) {
  digitalWrite(pin, HIGH);
  pinMode(pin, OUTPUT);
  delay(1);
  digitalWrite(pin, LOW);
  delay(1);
  digitalWrite(pin, HIGH);
  delay(1);
}

inline void setUpDisplay(Send send) {
  static const uint8_t commands[] = {
      0xAE,        // display off
      0xD5, 0x80,  // clock
      0xA8, 0x3F,  // 64 rows
      0xD3, 0x00,  // no offset
      0x40,        // start line 0
      0x8D, 0x14,  // charge pump on
      0x20, 0x00,  // horizontal addressing
      0xA1, 0xC8,  // upright on the usual module
      0xDA, 0x12,  // alternative COM pins
      0x81, 0xCF,  // contrast
      0xD9, 0xF1,  // pre-charge
      0xDB, 0x20,  // VCOMH
      0xA4, 0xA6,  // show RAM, not inverted
  };
  send(false, commands, sizeof commands);
}

// Works each page out just before it is sent, as libraries with a page buffer do.
inline void drawPicture(Send send, bool inverse = false) {
  static const uint8_t wholeScreen[] = {0x21, 0, 127, 0x22, 0, 7};
  send(false, wholeScreen, sizeof wholeScreen);
  for (uint8_t page = 0; page < 8; page++) {
    uint8_t columns[128] = {};
    for (uint8_t x = 0; x < 128; x++) {
      for (uint8_t row = 0; row < 8; row++) {
        columns[x] = columns[x] >> 1 | (isLit(x, page * 8 + row) != inverse ? 0x80 : 0);
      }
    }
    send(true, columns, sizeof columns);
  }
}

inline void showPicture(Send send) {
  static const uint8_t displayOn = 0xAF;
  setUpDisplay(send);
  drawPicture(send);
  send(false, &displayOn, 1);
}
