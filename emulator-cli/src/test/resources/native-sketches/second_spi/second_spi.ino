// Draws on an ESP32's second SPI controller, which drives CS# itself. RES# is made an output before it is written.
#include <Picture.h>
#include <SPI.h>

const uint8_t CS_PIN = 15, DC_PIN = 16, RES_PIN = 17;

SPIClass bus(HSPI);

void send(bool isData, const uint8_t *bytes, uint8_t count) {
  digitalWrite(DC_PIN, isData);
  bus.writeBytes(bytes, count);
}

void setup() {
  pinMode(DC_PIN, OUTPUT);
  pinMode(RES_PIN, OUTPUT);
  pulseReset(RES_PIN);
  bus.begin(14, -1, 13, CS_PIN);
  bus.setHwCs(true);
  bus.setFrequency(10900000);  // too fast for the chip, but the board can only make 10 MHz of it
  showPicture(send);
}

void loop() {}
