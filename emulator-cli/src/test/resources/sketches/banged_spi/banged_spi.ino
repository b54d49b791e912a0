// Draws over SPI made of plain pins.
#include <Picture.h>

const uint8_t CS_PIN = 2;
const uint8_t RES_PIN = 3;
const uint8_t CLOCK_PIN = 4;
const uint8_t DATA_PIN = 7;
const uint8_t DC_PIN = A0;

void send(bool isData, const uint8_t *bytes, uint8_t count) {
  digitalWrite(DC_PIN, isData);
  digitalWrite(CS_PIN, LOW);
  for (uint8_t i = 0; i < count; i++) {
    shiftOut(DATA_PIN, CLOCK_PIN, MSBFIRST, bytes[i]);
  }
  digitalWrite(CS_PIN, HIGH);
}

void setup() {
  digitalWrite(CS_PIN, HIGH);
  pinMode(CS_PIN, OUTPUT);
  pinMode(CLOCK_PIN, OUTPUT);
  pinMode(DATA_PIN, OUTPUT);
  pinMode(DC_PIN, OUTPUT);
  pulseReset(RES_PIN);
  showPicture(send);
}

void loop() {}
