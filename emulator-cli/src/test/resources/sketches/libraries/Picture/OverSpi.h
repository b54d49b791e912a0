// Sends with Arduino's SPI library.
#pragma once

#include <Picture.h>
#include <SPI.h>

const uint8_t RES_PIN = 8;
const uint8_t DC_PIN = 9;
const uint8_t CS_PIN = 10;

inline void beginSpi() {
  digitalWrite(CS_PIN, HIGH);
  pinMode(CS_PIN, OUTPUT);
  pinMode(DC_PIN, OUTPUT);
  SPI.begin();
  pulseReset(RES_PIN);
}

inline void sendOverSpi(bool isData, const uint8_t *bytes, uint8_t count) {
  SPI.beginTransaction(SPISettings(8000000, MSBFIRST, SPI_MODE0));
  digitalWrite(DC_PIN, isData);
  digitalWrite(CS_PIN, LOW);
  for (uint8_t i = 0; i < count; i++) {
    SPI.transfer(bytes[i]);
  }
  digitalWrite(CS_PIN, HIGH);
  SPI.endTransaction();
}
